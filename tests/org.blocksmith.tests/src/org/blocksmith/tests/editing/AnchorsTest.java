package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.api.Anchor;
import org.blocksmith.tools.api.Caret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Anchors in the cases that random commands do not decide. In each result, the anchor is shown as the selection. */
class AnchorsTest {
    /** Takes the sketch's selection as the anchor. */
    private static Anchor anchor(Editor editor) {
        return editor.anchor((TextSelection) editor.selection().get());
    }

    private static String show(Editor editor, Anchor anchor) {
        editor.selection().set(anchor.range());
        return Sketch.of(editor) + (anchor.isDeleted() ? " deleted" : "");
    }

    @ParameterizedTest
    @CsvSource({"1, ax«bc»d", "2, a«bxc»d", "3, a«bc»xd"})
    void aRangeTakesInOnlyWhatIsTypedInsideIt(int offset, String after) {
        try (Editor editor = Sketch.open("a«bc»d")) {
            Anchor anchor = anchor(editor);
            editor.caret().moveTo(new Position(0, 0, offset));
            editor.type("x");
            assertThat(show(editor, anchor)).isEqualTo(after);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a|b, BEFORE, a|xb",
        "a|b, AFTER, ax|b",
        "a / |b, BEFORE, a / |xb",
        "a| / b, AFTER, ax| / b",
        "|, BEFORE, |x"
    })
    void aPositionStaysWithItsSide(String before, Mapping.Side side, String after) {
        try (Editor editor = Sketch.open(before)) {
            Anchor anchor = editor.anchor(editor.caret().position().orElseThrow(), side);
            editor.type("x");
            assertThat(show(editor, anchor)).isEqualTo(after);
        }
    }

    @Test
    void theStartOfABlockMovesWithIt() {
        try (Editor editor = Sketch.open("a / |b / hr")) {
            Anchor text = anchor(editor);
            Anchor rule = editor.anchor(Position.startOf(2), Mapping.Side.AFTER);
            editor.blocks().move(1, 0);
            editor.blocks().move(2, 1);
            assertThat(show(editor, text)).isEqualTo("|b / hr / a");
            assertThat(show(editor, rule)).isEqualTo("b / {hr} / a");
        }
    }

    @Test
    void aRangeReturnsToItsTextOnUndoAfterARunOfBackspaces() {
        try (Editor editor = Sketch.open("a«bc»de")) {
            Anchor anchor = anchor(editor);
            editor.caret().toLastBlock(Caret.Edge.END);
            IntStream.range(0, 4).forEach(i -> editor.press(Key.BACKSPACE));
            assertThat(show(editor, anchor)).isEqualTo("a| deleted");
            editor.undo();
            assertThat(show(editor, anchor)).isEqualTo("a«bc»de");
            editor.redo();
            editor.type("bc");
            assertThat(show(editor, anchor)).isEqualTo("a|bc deleted");
        }
    }

    @Test
    void anAnchorStaysOnTheOriginalOfADuplicate() {
        try (EditorSession editor = Sketch.open("a«b»")) {
            Anchor anchor = anchor(editor);
            editor.engine().edit(Gesture.INSERT, Arranging::duplicate);
            editor.blocks().move(1, 0);
            assertThat(show(editor, anchor)).isEqualTo("ab / a«b»");
        }
    }

    @Test
    void aRangeOverBlocksIsDraggedWithItsText() {
        try (EditorSession editor = Sketch.open("a«b / c»d / ef")) {
            Anchor anchor = anchor(editor);
            editor.engine().edit(Gesture.MOVE, all -> Ranges.move(all, new Position(2, 0, 1)));
            assertThat(show(editor, anchor)).isEqualTo("ad / e«b / c»f");
        }
    }

    @Test
    void anchorsAreMadeAndReadWithinABatch() {
        try (Editor editor = Sketch.open("a«b»")) {
            Anchor old = anchor(editor);
            List<Anchor> made = new ArrayList<>();
            editor.batch(() -> {
                editor.caret().toFirstBlock(Caret.Edge.START);
                editor.type("xy");
                assertThat(old.position()).isEqualTo(new Position(0, 0, 3));
                made.add(editor.anchor(new TextSelection(new Position(0, 0, 1), new Position(0, 0, 2))));
                editor.blocks().insert(0, List.of(Block.of("delimiter", JsonObject.EMPTY)));
            });
            assertThat(show(editor, old)).isEqualTo("hr / xya«b»");
            editor.undo();
            assertThat(show(editor, made.get(0))).isEqualTo("|ab deleted");
            editor.redo();
            assertThat(show(editor, made.get(0))).isEqualTo("hr / x«y»ab");
        }
    }

    @Test
    void aBatchThatFailsMovesNoAnchor() {
        try (Editor editor = Sketch.open("a«b»")) {
            Anchor anchor = anchor(editor);
            assertThatThrownBy(() -> editor.batch(() -> {
                        editor.blocks().delete(0);
                        throw new IllegalStateException("deleted: " + anchor.isDeleted());
                    }))
                    .hasMessage("deleted: true");
            assertThat(show(editor, anchor)).isEqualTo("a«b»");
        }
    }

    @Test
    void aReleasedAnchorStaysBehind() {
        try (Editor editor = Sketch.open("a|b")) {
            Anchor anchor = editor.anchor(new Position(0, 0, 1), Mapping.Side.AFTER);
            anchor.release();
            editor.type("x");
            assertThat(show(editor, anchor)).isEqualTo("a|xb");
        }
    }

    /** The two sketches have different ids, as two readings of a file without ids do. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            one «two» three                       => zero one «two» three four
            the «colour» red                      => a «color» red
            intro / keep «this» here              => new / intro, longer / and keep «this» there
            first / «second» / third              => third / first / «second»
            head and «tail» end                   => head and / «tail» end
            ul:a;«b»;c                            => ol:c;-new;«b»
            table:k,«v»;x,y                       => table:n,y,x;m,«v»,k
            stub / 日本«語»の文章                    => 新しい日本«語»の文 / stub
            """)
    void anAnchorFindsItsTextInAnotherVersion(String before, String after) {
        try (Editor editor = Sketch.open(before)) {
            Anchor anchor = anchor(editor);
            Sketch.load(editor, after);
            assertThat(show(editor, anchor)).isEqualTo(after);
        }
    }

    @ParameterizedTest
    @CsvSource({"see the «big dog» run far, see the small cat run far", "«one more sentence», nothing alike here"})
    void rewrittenTextDoesNotLiveOnInStrayLetters(String before, String text) {
        try (Editor editor = Sketch.open(before)) {
            Anchor anchor = anchor(editor);
            editor.blocks().at(0).update(JsonObject.of("text", text));
            assertThat(anchor.isDeleted()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", " "})
    void aLongTextWithChangesAtBothEndsKeepsItsMiddle(String separator) {
        String middle = IntStream.range(0, 20_000).mapToObj(i -> "line" + i).collect(Collectors.joining(separator));
        try (Editor editor = Sketch.open("code:first " + middle.replace("line9000", "«line9000»") + " last")) {
            Anchor anchor = anchor(editor);
            editor.blocks().at(0).update(JsonObject.of("code", "top " + middle.replace("\n", "\n  ") + " bottom"));
            editor.selection().set(anchor.range());
            assertThat(editor.selection().text().text()).isEqualTo("line9000");
        }
    }

    @Test
    void aLongDocumentWithoutIdsInWhichEveryBlockChangedKeepsItsAnchors() {
        String blocks = "the same few words / ".repeat(500);
        try (Editor editor = Sketch.open(blocks + "the «same» few words / " + blocks + "words")) {
            Anchor anchor = anchor(editor);
            Sketch.load(
                    editor,
                    Sketch.of(editor.document().blocks(), editor.tools())
                            .replace("the", "all the")
                            .replace("words", "words again"));
            assertThat(anchor.range()).isEqualTo(new TextSelection(new Position(500, 0, 8), new Position(500, 0, 12)));
        }
    }

    @Test
    void aCharacterThatTheFieldCannotStoreShiftsNothing() {
        try (Editor editor = Sketch.open("<b>a«b»</b>")) {
            Anchor anchor = anchor(editor);
            editor.caret().moveTo(new Position(0, 0, 1));
            editor.type(RichText.OBJECT + "x");
            assertThat(show(editor, anchor)).isEqualTo("<b>ax</b>«<b>b</b>»");
        }
    }

    @Test
    void theCaretStaysOnItsTextWhenTheApiChangesTheBlock() {
        try (Editor editor = Sketch.open("one| two")) {
            editor.blocks().at(0).update(JsonObject.of("text", "zero one two"));
            assertThat(Sketch.of(editor)).isEqualTo("zero one| two");
        }
    }
}
