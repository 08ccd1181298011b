package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blocksmith.tests.editing.SketchCheck.check;
import static org.blocksmith.tests.editing.SketchCheck.checkEdit;
import static org.blocksmith.tests.editing.SketchCheck.copy;

import java.util.List;
import java.util.stream.IntStream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.editing.internal.commands.ItemMoves;
import org.blocksmith.editing.internal.commands.ItemRange;
import org.blocksmith.editing.internal.commands.Navigation;
import org.blocksmith.editing.internal.commands.Ticking;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An item is a unit: its tick, depth, style and children stay with its text through every command. */
class ListCommandsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            todo:a;«[x]b;»c          => DELETE    => todo:a;|c
            todo:a;«b;[x]»c          => DELETE    => todo:a;[x]|c
            todo:a;«b;[x]c;[x]»      => DELETE    => todo:a;[x]|
            todo:a;;[x]|b            => BACKSPACE => todo:a;[x]|b
            todo:a;|;[x]b            => DELETE    => todo:a;[x]|b
            todo:[x]a«b;c»d          => DELETE    => todo:[x]a|d
            ul:a;-«b;»c;-d           => DELETE    => ul:a;|c;-d
            ul:a;«b;-c;--d»          => DELETE    => ul:a;|
            ul:«a;-ol:»b;c           => DELETE    => ol:|b / ul:c
            ul:a;«b / h2:»c          => DELETE    => ul:a / h2:|c
            ul:a;«b / h2:»           => DELETE    => ul:a / h2:|
            «a / todo:[x]»b          => DELETE    => todo:[x]|b
            ol:a;«b / c / ol:»d      => DELETE    => ol:a;|d
            ul:a«b / ol:c»d;e        => DELETE    => ul:a|d / ol:e
            ul:a| / todo:b;[x]c      => DELETE    => ul:a|b / todo:[x]c
            ul:a;-b|;--c             => ENTER     => ul:a;-b;--|;--c
            ul:a|;-todo:[x]b         => ENTER     => ul:a;-todo:|;-todo:[x]b
            ul:a;-todo:[x]b|c        => ENTER     => ul:a;-todo:[x]b;-todo:|c
            ul:a;-ol:b;-ol:|         => ENTER     => ul:a;-ol:b;|
            ul:|a;-ol:b;c            => BACKSPACE => |a / ol:b / ul:c
            ol:a / | / ol:b          => BACKSPACE => ol:a|;b
            ol:a / | / ol:b          => DELETE    => ol:a;|b
            ol:a| /  / ol:b          => DELETE    => ol:a|;b
            ol:a| / hr / ol:b        => DELETE    => ol:a|;b
            ol:a / |b / ol:c         => BACKSPACE => ol:a|b;c
            ol:a / ol:|b;c           => BACKSPACE => ol:a;|b;c
            ol:a / | / ul:b          => BACKSPACE => ol:a| / ul:b
            ul:a;-ol:b;c|            => TAB       => ul:a;-ol:b;-ol:c|
            todo:a;-ul:b;[x]c|       => TAB       => todo:a;-ul:b;-[x]c|
            ul:a;«b;»c               => TAB       => ul:a;-«b;»c
            ul:a;-b;--|c             => TAB       => ul:a;-b;--|c
            ol:a / ul:b|;-c / ol:d   => TAB       => ol:a;-ul:b|;--ul:c;d
            ul:a;-ol:b|              => SHIFT_TAB => ul:a;b|
            ul:a;-todo:[x]b|;c       => SHIFT_TAB => ul:a / todo:[x]b| / ul:c
            ul:a;|b                  => SHIFT_TAB => ul:a;|b
            steps:a;«[x]b;-»c;--d    => DELETE    => steps:a;-|c;--d
            steps:a / | / steps:[x]b => BACKSPACE => steps:a|;[x]b
            """)
    void keys(String before, Key key, String after) {
        check(before, editor -> editor.press(key), after);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            todo:[x]a|;-b;c;-d    => 1  => todo:c;-d;[x]a|;-b
            todo:a;-b;[x]c|;-d    => -1 => todo:[x]c|;-d;a;-b
            ul:«a;b;»c;d          => 1  => ul:c;«a;b»;d
            ul:a;-ol:b|;-c        => 1  => ul:a;-c;-ol:b|
            ul:a;-b|;c;-ol:d      => 1  => ul:a;c;-ol:b|;-ol:d
            ul:a;-b;c;-d|;--e     => -1 => ul:a;-b;-d|;--e;c
            ul:a;-b;-c|           => 1  => ul:a;-b;c|
            ul:a;-b|;--c          => -1 => ul:b|;-c;a
            ul:a;b|;-c / d / ul:e => 1  => ul:a / d / ul:b|;-c;e
            h1:a / ul:|b;c        => -1 => ul:|b / h1:a / ul:c
            ul:a / b / ul:c| / d  => -1 => ul:a;c| / b / d
            ul:a / b| / ul:c      => 1  => ul:a;c / b|
            ul:|a;b               => -1 => ul:|a;b
            steps:[x]a|;-b;c      => 1  => steps:c;[x]a|;-b
            """)
    void movingTakesTheItemWithItsChildren(String before, int direction, String after) {
        checkEdit(before, all -> Arranging.nudge(all, direction), after);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            ul:a|;-b;c;-d             => 0 => 4 => 9 => ul:c;-d;--a|;---b
            ul:a|;-b;c;-d             => 0 => 3 => 0 => ul:c;-a|;--b;-d
            ul:a;b|;-c                => 0 => 1 => 1 => ul:a;-b|;--c
            ul:a;-b|;--c              => 0 => 2 => 0 => ul:a;b|;-c
            ul:a|;b / x / ol:c;d      => 2 => 1 => 0 => ul:b / x / ol:c;a|;d
            todo:[x]a|;b / x / ol:c;d => 2 => 1 => 0 => todo:b / x / ol:c / todo:[x]a| / ol:d
            todo:[x]a|;b / x / ol:c;d => 2 => 1 => 1 => todo:b / x / ol:c;-todo:[x]a|;d
            steps:[x]a|;b / ul:c;d    => 1 => 1 => 0 => steps:b / ul:c / steps:[x]a| / ul:d
            """)
    void droppingFindsAPlaceThatChangesNoOtherItem(String before, int block, int gap, int depth, String after) {
        checkEdit(
                before,
                all -> ItemMoves.moveTo(
                        all, ItemMoves.placeAt(all, ItemRange.units(all).orElseThrow(), block, gap, depth)),
                after);
    }

    @Test
    void duplicateAndDeleteTakeTheItemWithItsChildren() {
        checkEdit("todo:[x]a|;-ol:b;c", Arranging::duplicate, "todo:[x]a;-ol:b;[x]a|;-ol:b;c");
        checkEdit("todo:a;[x]b|;-c;d", Arranging::delete, "todo:a|;d");
        checkEdit("ul:a;b«c / d / ul:e»f;g", Arranging::delete, "ul:a|;g");
    }

    @Test
    void aListThatIsSelectedAsABlockIsTakenWhole() {
        checkEdit(
                "ul:|a;b / c",
                all -> {
                    Navigation.escape(all);
                    Arranging.nudge(all, 1);
                },
                "c / {ul:a;b}");
        checkEdit(
                "ul:|a;b",
                all -> {
                    Navigation.escape(all);
                    Arranging.duplicate(all);
                },
                "ul:a;b / {ul:a;b}");
        checkEdit(
                "ul:|a;b",
                all -> {
                    Navigation.escape(all);
                    Converting.selection(all, "paragraph", JsonObject.EMPTY);
                },
                "{a} / {b}");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            ul:a;b|;-c;d            => header    => {}                     => ul:a / h2:b| / h2:c / ul:d
            ul:a;-ol:b|;-ol:c;d     => paragraph => {}                     => ul:a / b| / ol:c / ul:d
            ul:a;b|;-c;-todo:[x]d;e => list      => {'style': 'ordered'}   => ul:a / ol:b|;-c;-todo:[x]d / ul:e
            ul:a;-b|;-c             => list      => {'style': 'checklist'} => ul:a;-todo:b|;-c
            ol:a / b| / ol:c        => list      => {'style': 'ordered'}   => ol:a;b|;c
            ul:a;«b / c»            => header    => {}                     => ul:a / {h2:b} / {h2:c}
            ul:a;«b / h1:»c         => paragraph => {}                     => ul:a / {b} / h1:c
            """)
    void convertingTakesOnlyTheSelectedItems(String before, String type, String preset, String after) {
        checkEdit(before, all -> Converting.selection(all, type, Fixtures.json(preset)), after);
    }

    @Test
    void aNewBlockGoesBelowTheItem() {
        checkEdit("ol:a|;-b;c", all -> Arranging.add(all, "header", JsonObject.EMPTY), "ol:a;-b / h2:| / ol:c");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            ol:a;-|     => ´- ´   => ol:a;-ul:|
            ul:a;-b;-|c => ´[x] ´ => ul:a;-b;-todo:[x]|c
            ul:a;-|     => ´1. ´  => ul:a;-ol:|
            ul:a;|b;c   => ´[] ´  => ul:a / todo:|b / ul:c
            ol:a / |    => ´2. ´  => ol:a;|
            ol:a / |    => ´7. ´  => ol:a / ol:|
            ul:a;|      => ´# ´   => ul:a;# |
            """)
    void aTypedMarkerGivesTheStyle(String before, String typed, String after) {
        try (Editor editor = Sketch.open(before)) {
            typed.chars().forEach(c -> editor.type(Character.toString(c)));
            assertThat(Sketch.of(editor).replace("&nbsp;", " ")).isEqualTo(after);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            ol:a;-b;--c;-d|;e;-f => Bulleted list => ol:a;-ul:b;--c;-ul:d|;e;-f
            ul:a|;-b;-todo:[x]c  => Numbered list => ol:a|;-b;-todo:[x]c
            ul:a;-todo:[x]b|     => Bulleted list => ul:a;-b|
            """)
    void theMenuStylesTheSublistWithTheCaret(String before, String title, String after) {
        check(
                before,
                editor -> {
                    BlockApi block = editor.blocks().current();
                    block.tool().orElseThrow().settings(block).stream()
                            .filter(entry -> entry.title().equals(title))
                            .forEach(entry -> entry.action().run());
                },
                after);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            todo:«[x]b;»c      => todo:|a;c       => todo:[x]b;|a;c
            todo:«b;»c         => todo:[x]|a      => todo:b;[x]|a
            todo:«[x]b;-c;»d   => todo:a|;-e;f    => todo:a;-e;[x]b;-c|;f
            todo:«[x]b / h2:»c => todo:a;-|d      => todo:a;-[x]b;-|d
            todo:«[x]b;c»      => todo:|a         => todo:[x]b;c|;a
            ul:a«b;c»d         => ul:a|d          => ul:ab;c|d
            todo:«[x]b;»c      => ul:a;|d         => ul:a / todo:[x]b / ul:|d
            ul:x;-ol:«b;-ol:c» => |               => ol:b;c|
            ul:«b;c»           => ol:a;-|         => ol:a;-ul:b;-ul:c|
            ul:«b;c»           => ol:a;|          => ol:a;b;c|
            steps:«[x]b;c»     => todo:a;|        => todo:a;[x]b;c|
            ul:«b;c»           => ul:a / | / ul:d => ul:a;b;c|;d
            """)
    void copiedItemsKeepWhatTheyAre(String source, String before, String after) {
        check(before, editor -> editor.paster().paste(copy(source)), after);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            ul:|       => - x¶- y               => ul:x;y|
            ul:a;|     => * x¶  1. y¶  2. z¶* w => ul:a;x;-ol:y;-ol:z;w|
            ul:|       => - [x] x¶- [ ] y       => todo:[x]x;y|
            ul:a|      => - x                   => ul:a- x|
            ul:a|;-b   => x¶y                   => ul:ax;-y|;-b
            todo:[x]|a => x¶y                   => todo:x;[x]y|a
            """)
    void pastedLinesBecomeItems(String before, String text, String after) {
        check(before, editor -> editor.paste("", text.replace("¶", "\r\n")), after);
    }

    @Test
    void pastedSublistsKeepTheirStyles() {
        check(
                "|",
                editor -> editor.paste(
                        "<ol><li>a<ul><li>b<ul><li><input type=checkbox checked>c</ul></ul><ol><li>d</ol></ol>", ""),
                "ol:a;-ul:b;--todo:[x]c;-d|");
    }

    @Test
    void tickingTakesAllSelectedItemsThatHaveABox() {
        checkEdit(
                "ul:«a;-todo:b;-todo:[x]c / d / todo:e;»f",
                Ticking::toggle,
                "ul:«a;-todo:[x]b;-todo:[x]c / d / todo:[x]e;»f");
        checkEdit("todo:[x]«a;[x]b»;[x]c", Ticking::toggle, "todo:«a;b»;[x]c");
    }

    /** Editor.js writes the items of a bulleted list with an empty {@code meta}, and keeps the tunes. */
    private static Document savedByEditorJs(Editor editor) {
        return Fixtures.read(editor.document().toJson().replaceAll("\"meta\": \\{[^}]*}", "\"meta\": {}"));
    }

    @Test
    void sublistsComeBackAfterASaveInEditorJs() {
        try (Editor editor = Sketch.open("ul:a;-todo:[x]b;-todo:c;d;-ol:e")) {
            Document saved = savedByEditorJs(editor);
            assertThat(saved.block(0).data().toJson()).doesNotContain("sublistStyle", "checked");
            editor.blocks().render(saved);
            assertThat(Sketch.of(editor)).isEqualTo("ul:|a;-todo:[x]b;-todo:c;d;-ol:e");
            assertThat(editor.document().toJson()).isEqualTo(saved.toJson());
            editor.blocks()
                    .at(0)
                    .tool()
                    .flatMap(BlockTool::items)
                    .orElseThrow()
                    .toggle(editor.blocks().at(0), 2);
            editor.blocks().render(savedByEditorJs(editor));
            assertThat(Sketch.of(editor)).isEqualTo("ul:|a;-todo:[x]b;-todo:[x]c;d;-ol:e");
        }
    }

    @Test
    void noTickIsGuessedAfterTheWebHasAddedAnItem() {
        try (Editor editor = Sketch.open("ul:a;-todo:[x]b")) {
            Block saved = savedByEditorJs(editor).block(0);
            JsonArray items = saved.data().array("items").edit(all -> all.add(0, new JsonString("new")));
            editor.blocks()
                    .render(Document.of(List.of(saved.withData(saved.data().with("items", items)))));
            assertThat(Sketch.of(editor)).isEqualTo("ul:|new;a;-b");
        }
    }

    @Test
    void aCleanSaveDropsTheCounterOfAListThatIsNotNumbered() {
        Block list = Block.of(
                "list",
                Fixtures.json(
                        "{'style': 'unordered', 'meta': {'start': 3, 'counterType': 'numeric'}, 'items': ['a']}"));
        try (Editor editor = Editor.create(Document.of(List.of(list)), EditorConfig.DEFAULT)) {
            assertThat(editor.save().document().block(0).data().get("meta")).isEqualTo(JsonObject.EMPTY);
        }
    }

    @Test
    void enterWritesOnlyTheOutermostItemThatHoldsTheCaret() {
        EditorSession editor = Sketch.open("ol:a;-b;c;-d;--e|f;-g;h");
        JsonArray before = editor.document().block(0).data().array("items");
        editor.press(Key.ENTER);
        assertThat(Sketch.of(editor)).isEqualTo("ol:a;-b;c;-d;--e;--|f;-g;h");
        JsonArray after = editor.document().block(0).data().array("items");
        assertThat(after.get(0)).isSameAs(before.get(0));
        assertThat(after.get(2)).isSameAs(before.get(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ol:a;-b;--todo:[x]c;d;e;-f", "steps:a;-[x]b;c"})
    void oneItemReadsAsItDoesAmongAll(String sketch) {
        BlockContent list = Sketch.open(sketch).engine().content(0);
        assertThat(IntStream.rangeClosed(0, list.lastField())
                        .mapToObj(field -> list.item(field).orElseThrow()))
                .containsExactlyElementsOf(list.items());
    }
}
