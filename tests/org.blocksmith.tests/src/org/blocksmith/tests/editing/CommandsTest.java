package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.blocksmith.tests.editing.SketchCheck.check;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.Clip;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.Key;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands on sketched documents. Each case also checks undo, redo and that what is saved reopens the same. */
class CommandsTest {

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            a«b / hr / stub / c»d            => BACKSPACE => a|d
            h2:a«b / ul:c;d»e;f              => DELETE    => h2:a|e / ul:f
            ul:a«b;c / d»e                   => BACKSPACE => ul:a|e
            ul:a«b;-c;d»e;f                  => BACKSPACE => ul:a|e;f
            a«b / table:c,d»e;f,g            => BACKSPACE => a| / table:,e;f,g
            a«b / code:c»d                   => BACKSPACE => a| / code:d
            h1:«ab / c»d                     => BACKSPACE => |d
            a«b / c»d                        => ENTER     => a / |d
            a👩‍🔧|                             => BACKSPACE => a|
            stub / |a                        => BACKSPACE => {stub} / a
            a| / hr / b                      => DELETE    => a| / b
            h2:|                             => BACKSPACE => |
            ul:a| / ul:b;c                   => DELETE    => ul:a|;b;c
            ul:|a;-b;-c;d                    => BACKSPACE => |a / ul:b;c;d
            ul:a;-|                          => ENTER     => ul:a;|
            todo:[x]|a                       => ENTER     => todo:;[x]|a
            ul:a;«b;-c;d»                    => TAB       => ul:a;-«b;--c;-d»
            ul:|a;b                          => TAB       => ul:|a;b
            table:a,b;|,                     => ENTER     => table:a,b / |
            table:a,b|;c,d                   => TAB       => table:a,b;|c,d
            table:a,b;c,|d                   => TAB       => table:a,b;c,d;|,
            table:a,b;,| / c                 => TAB       => table:a,b;, / |c
            quote:a;b|                       => ENTER     => quote:a;b / |
            quote:a<br>|;b                   => ENTER     => quote:a;b / |
            code:  a|                        => SHIFT_TAB => code:a|
            """)
    void keys(String before, Key key, String after) {
        check(before, editor -> editor.press(key), after);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            a«b / c»d                   => x => ax|d
            <b>a«b</b>c»d               => x => <b>ax</b>|d
            <a href='/'>a|</a>          => x => "<a href=""/"">a</a>x|"
            <span id='k'>a|b</span>     => x => "<span id=""k"">ax</span>|<span id=""k"">b</span>"
            """)
    void typing(String before, String text, String after) {
        try (Editor editor = Sketch.open(before)) {
            editor.type(text);
            assertThat(Sketch.of(editor)).isEqualTo(after);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            "# "        => h1:|
            "###### "   => h6:|
            "- "        => ul:|
            "* "        => ul:|
            "1. "       => ol:|
            "[] "       => todo:|
            "[x] "      => todo:[x]|
            "> "        => quote:|;
            ```         => code:|
            ---         => hr / |
            a **b**     => a <b>b</b>|
            *b*         => <i>b</i>|
            ~~b~~       => <s>b</s>|
            `*b*`       => <code>*b*</code>|
            """)
    void markdownTypingAndItsUndo(String typed, String after) {
        try (Editor editor = Sketch.open("|")) {
            typed.chars().forEach(c -> editor.type(Character.toString(c)));
            assertThat(Sketch.of(editor)).isEqualTo(after);
            editor.undo();
            assertThat(editor.document().block(0).data().text("text"))
                    .isEqualTo(RichText.of(typed).toHtml());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2*3*4", "a * b * c", "snake_case_name", "#tag ", "a - b", "2024. ", "a == b == c"})
    void ordinaryTextStaysLiteral(String typed) {
        try (Editor editor = Sketch.open("|")) {
            typed.chars().forEach(c -> editor.type(Character.toString(c)));
            assertThat(Sketch.of(editor)).isEqualTo(typed + "|");
        }
    }

    @Test
    void formattingReachesEveryFieldThatTakesMarks() {
        check(
                "a«b / code:c / table:d,e»f",
                editor -> editor.selection().toggle("bold"),
                "a«<b>b</b> / code:c / table:<b>d</b>,<b>e</b>»f");
    }

    @Test
    void severalBlocksConvertTogether() {
        check(
                "«a / h2:b / ul:c;-d»",
                editor -> editor.engine()
                        .edit(
                                Gesture.CONVERT,
                                all -> Converting.selection(all, "list", JsonObject.of("style", "ordered"))),
                "{ol:a;b;c;-d}");
        check(
                "ul:|a;-<i>b</i>;c",
                editor -> editor.engine()
                        .edit(Gesture.CONVERT, all -> Converting.selection(all, "paragraph", JsonObject.EMPTY)),
                "|a / <i>b</i> / ul:c");
    }

    @Test
    void blocksMoveAndDuplicate() {
        check(
                "«a / b» / stub",
                editor -> editor.engine().edit(Gesture.MOVE, all -> Arranging.nudge(all, 1)),
                "stub / «a / b»");
        check("|a / b", editor -> editor.engine().edit(Gesture.INSERT, Arranging::duplicate), "a / {a} / b");
        check(
                "a«bc»d / ef",
                editor -> editor.engine().edit(Gesture.MOVE, all -> Ranges.move(all, new Position(1, 0, 1))),
                "ad / ebc|f");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            ab|cd            => <p>1</p><h2>2</h2><p>3</p>       => ab1 / h2:2 / 3|cd
            ab|cd            => <h2>1</h2><hr>                   => ab / h2:1 / {hr} / cd
            h1:|ab           => <h2>1</h2><p>2</p>               => h2:1 / 2| / h1:ab
            ul:a;-b|c        => <ul><li>1<ul><li>2</ul></ul>     => ul:a;-b1;--2|;-c
            ul:a|;b          => <pre>x</pre>                     => ul:a / code:x| / ul:b
            table:a|,b       => <p>1</p><p>2</p>                 => table:a1<br>2|,b
            a«b / c»d        => <b>x</b>                         => a<b>x</b>|d
            """)
    void pasteGoesInAtTheCaret(String before, String html, String after) {
        check(before, editor -> editor.paste(html, ""), after);
    }

    @Test
    void anAddressOverTextMakesALink() {
        check(
                "a «b» c",
                editor -> editor.paste("", "https://example.com/"),
                "a «<a href=\"https://example.com/\" target=\"_blank\" rel=\"nofollow\">b</a>» c");
    }

    @Test
    void ourOwnFormatCarriesUnknownBlocksAndTunes() {
        try (Editor source = Sketch.open("a«b / stub / ul:c;d»e");
                Editor target = Sketch.open("|")) {
            source.blocks().at(1).setTune("anchor", new JsonString("top"));
            List<Clip> clips = new ArrayList<>();
            ((EditorSession) source).copier().copy(clips::add);
            Clip clip = clips.get(0);
            ((EditorSession) target).paster().paste(clip);
            assertThat(Sketch.of(target)).isEqualTo("b / stub / ul:c;d|");
            assertThat(target.document().block(1).toJson().without("id"))
                    .isEqualTo(source.document().block(1).toJson().without("id"));
            assertThat(clip.text()).isEqualTo("b\n\n- c\n- d");
            assertThat(clip.html()).isEqualTo("<p>b</p>\n<ul><li>c</li><li>d</li></ul>\n");
        }
    }

    private static void replaceAll(EditorSession editor, Search search, String replacement) {
        try {
            List<Search.Match> matches =
                    search.find(editor.document(), editor.tools(), replacement, new NullProgressMonitor());
            editor.engine().edit(Gesture.REPLACE, all -> Search.replace(all, matches));
        } catch (InputException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void replaceKeepsMarks() {
        check(
                "|<b>Cat</b> cats / table:cat,x / code:a cat",
                editor -> replaceAll(editor, new Search("cat", false, true, false), "$<"),
                "|<b>$&lt;</b> cats / table:$&lt;,x / code:a $<");
        check(
                "|ab-cd Ab-cd ef-gh",
                editor -> replaceAll(editor, new Search("\\b([a-z]+)-(\\w+)", true, false, true), "$2-$1"),
                "|cd-ab Ab-cd gh-ef");
    }

    @Test
    void aSlowPatternIsGivenUp() {
        try (Editor editor = Sketch.open("a".repeat(60))) {
            assertThatThrownBy(() -> new Search("(.*a){25}b", false, false, true)
                            .find(editor.document(), editor.tools().configured(), "", new NullProgressMonitor()))
                    .hasMessageContaining("too long");
        }
    }
}
