package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.editing.internal.commands.Navigation;
import org.blocksmith.editing.internal.commands.SideBySide;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.api.BlockApi;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Keys and commands in and around containers. Each case also checks undo, redo and the saved file. */
class ContainerCommandsTest {
    private static Stream<DynamicTest> cases(Consumer<EditorSession> command, String table) {
        return table.lines()
                .map(line -> line.split(" => "))
                .map(pair -> dynamicTest(pair[0], () -> SketchCheck.check(pair[0], command, pair[1])));
    }

    private static Consumer<EditorSession> key(Key key) {
        return editor -> editor.press(key);
    }

    private static Consumer<EditorSession> edit(Consumer<Transaction> command) {
        return editor -> editor.engine().edit(Gesture.CHANGE, command);
    }

    @TestFactory
    Stream<DynamicTest> enter() {
        return cases(key(Key.ENTER), """
                cols[ / a|b / ‖ / c / ] => cols[ / a / |b / ‖ / c / ]
                cols[ / a / | / ‖ / c / ] => cols[ / a /  / | / ‖ / c / ]
                cols[ / ul:a;| / ‖ / c / ] => cols[ / ul:a / | / ‖ / c / ]
                toggle:ti|tle[ / a / ] => toggle:ti[ / |tle / a / ]
                toggle:title|[ / ∅ / ] => toggle:title[ / | / ]
                toggle:|title[ / a / ] =>  / toggle:|title[ / a / ]
                shut:title|[ / a / ] / b => shut:title[ / a / ] / | / b
                toggle:t[ / a / | / ] / b => toggle:t[ / a / ] / | / b
                toggle:t[ / ∅| / ] => toggle:t[ / ∅ / ] / |
                ul:a / ⇥b| => ul:a / ⇥b / ⇥|
                ul:a / ⇥⇥| => ul:a / ⇥|
                """);
    }

    @TestFactory
    Stream<DynamicTest> backspace() {
        return cases(key(Key.BACKSPACE), """
                cols[ / a / |b / ‖ / c / ] => cols[ / a|b / ‖ / c / ]
                cols[ / a / ‖ / |c / ] => cols[ / a| / ‖ / c / ]
                cols[ / a / ‖ / c / ] / |d => cols[ / a / ‖ / c| / ] / d
                cols[ / a / ‖ / c / ] / | / d => cols[ / a / ‖ / c| / ] / d
                cols[ / a / ‖ / | / c / ] => cols[ / a / ‖ / |c / ]
                cols[ / a / ‖ / ∅| / ‖ / c / ] => cols[ / a| / ‖ / c / ]
                cols[ / a / b / ‖ / ∅| / ] => a / b|
                cols[ / ∅| / ‖ / c / ] => |c
                cols[ / ∅ / ‖ / ∅| / ] => |
                cols[ / a / ‖ / h2:| / ] => cols[ / a / ‖ / ∅| / ]
                x / toggle:|t[ / a / ] => x / |t / a
                x / shut:|t[ / a / ] => x / |t / a
                toggle:|[ / ∅ / ] => |
                toggle:t[ / | / a / ] => toggle:t|[ / a / ]
                shut:t[ / a / ] / |b => shut:t|[ / a / ] / b
                a / ⇥|b => a / |b
                a«b / cols[ / c / ‖ / d»e / f / ] => a| / cols[ / ∅ / ‖ / e / f / ]
                a«b / cols[ / c / ‖ / d / ] / e»f => a|f
                a«b / cols[ / c / ‖ / d» / ] => a|
                cols[ / a«b / x / ‖ / y / c»d / ] => cols[ / a| / ‖ / d / ]
                cols[ / a«b / ‖ / c / ] / d»e => cols[ / a| / ‖ / ∅ / ] / e
                a«b / toggle:t[ / c»d / e / ] => a| / toggle:[ / d / e / ]
                toggle:t«u[ / c»d / ] => toggle:t|[ / d / ]
                """);
    }

    @TestFactory
    Stream<DynamicTest> delete() {
        return cases(key(Key.DELETE), """
                a| / cols[ / b / ‖ / c / ] => a / cols[ / |b / ‖ / c / ]
                | / toggle:t[ / b / ] => toggle:|t[ / b / ]
                shut:t|[ / b / ] / c => shut:t[ / b / ] / |c
                """);
    }

    @TestFactory
    Stream<DynamicTest> tab() {
        return Stream.concat(cases(key(Key.TAB), """
                a / b|c => a / ⇥b|c
                |a => ⇥|a
                a|b / c => ab / |c
                a«b / h2:c»d => ⇥a«b / ⇥h2:c»d
                a / ⇥⇥⇥⇥⇥⇥⇥⇥b| / c => a / ⇥⇥⇥⇥⇥⇥⇥⇥b| / c
                cols[ / h2:a| / ‖ / b / ] => cols[ / h2:a / ‖ / |b / ]
                """), cases(key(Key.SHIFT_TAB), """
                a / ⇥b| => a / b|
                a / b| => a| / b
                """));
    }

    @TestFactory
    Stream<DynamicTest> arrows() {
        return Stream.concat(
                cases(edit(all -> Navigation.step(all, 1, TextUnit.CHARACTER, false)), """
                a| / cols[ / b / ‖ / c / ] => a / cols[ / |b / ‖ / c / ]
                cols[ / b| / ‖ / hr / ] => cols[ / b / ‖ / {hr} / ]
                cols[ / b / ‖ / c| / ] => cols[ / b / ‖ / c / ] / |
                shut:t|[ / a / ] / b => shut:t[ / a / ] / |b
                """),
                cases(edit(all -> Navigation.step(all, -1, TextUnit.CHARACTER, false)), """
                a / cols[ / |b / ‖ / c / ] => a| / cols[ / b / ‖ / c / ]
                toggle:t[ / shut:u[ / a / ] / ] / |b => toggle:t[ / shut:u|[ / a / ] / ] / b
                """));
    }

    @TestFactory
    Stream<DynamicTest> moving() {
        return Stream.concat(
                cases(edit(all -> Arranging.nudge(all, 1)), """
                a| / cols[ / ∅ / ‖ / c / ] => cols[ / a| / ‖ / c / ]
                cols[ / a| / ‖ / c / ] => cols[ / ∅ / ‖ / a| / c / ]
                toggle:t[ / a / b| / ] => toggle:t[ / a / ] / b|
                a| / shut:t[ / b / ] => shut:t[ / b / ] / a|
                toggle:t|[ / b / ] / c => c / toggle:t|[ / b / ]
                ul:a;b| / toggle:t[ / ∅ / ] => ul:a / toggle:t[ / ul:b| / ]
                """), cases(edit(all -> Arranging.nudge(all, -1)), """
                toggle:t[ / a| / ] => a| / toggle:t[ / ∅ / ]
                toggle:t[ / a / ] / b| => toggle:t[ / a / b| / ]
                """));
    }

    @Test
    void droppingBesideMakesAndWidensColumns() {
        SketchCheck.checkEdit("a / b|", all -> SideBySide.place(all, 0, 1), "cols[ / a / ‖ / b| / ]");
        SketchCheck.checkEdit(
                "a| / toggle:t[ / b / ]",
                all -> SideBySide.place(all, 1, -1),
                "cols[ / a| / ‖ / toggle:t[ / b / ] / ]");
        SketchCheck.checkEdit(
                "cols[ / a / ‖ / b / ] / c|", all -> SideBySide.place(all, 2, 1), "cols[ / a / ‖ / c| / ‖ / b / ]");
        SketchCheck.checkEdit("cols[ / a| / ‖ / b / ]", all -> SideBySide.place(all, 4, 1), "cols[ / b / ‖ / a| / ]");
        String full = "cols[ / a / ‖ / b / ‖ / c / ‖ / d / ] / e|";
        SketchCheck.checkEdit(full, all -> SideBySide.place(all, 2, 1), full);
        SketchCheck.checkEdit("cols[ / a / ‖ / b| / ] / c", all -> SideBySide.dropAt(all, 7), "a / c / b|");
    }

    @Test
    void aContainerCannotGoIntoItself() {
        SketchCheck.checkEdit("toggle:t|[ / a / b / ]", all -> Arranging.moveTo(all, 3), "toggle:t|[ / a / b / ]");
    }

    @Test
    void selectingWidensSlotBySlot() {
        try (EditorSession editor = Sketch.open("x / cols[ / «a» / b / ‖ / c / ]")) {
            assertThat(Stream.generate(() -> {
                                editor.engine().edit(Gesture.CHANGE, Navigation::selectAll);
                                return Sketch.of(editor);
                            })
                            .limit(3))
                    .containsExactly(
                            "x / cols[ / {a} / {b} / ‖ / c / ]",
                            "x / {cols[} / a / b / ‖ / c / ]",
                            "{x} / {cols[} / a / b / ‖ / c / ]");
            editor.selection().toggle("bold");
            assertThat(Sketch.of(editor)).isEqualTo("{<b>x</b>} / {cols[} / <b>a</b> / <b>b</b> / ‖ / <b>c</b> / ]");
            editor.type("y");
            assertThat(Sketch.of(editor)).isEqualTo("y|");
        }
    }

    @Test
    void theToolboxAndConversionMakeContainers() {
        SketchCheck.checkEdit("|", all -> Arranging.add(all, "columns", JsonObject.EMPTY), "cols[ / ∅| / ‖ / ∅ / ]");
        SketchCheck.checkEdit(
                "toggle:t|[ / ∅ / ]", all -> Arranging.add(all, "header", JsonObject.EMPTY), "toggle:t[ / h2:| / ]");
        SketchCheck.checkEdit(
                "a|b / c", all -> Converting.selection(all, "toggle", JsonObject.EMPTY), "toggle:a|b[ / ∅ / ] / c");
        SketchCheck.checkEdit(
                "shut:a|[ / b / ]", all -> Converting.selection(all, "header", JsonObject.EMPTY), "h2:a| / b");
        SketchCheck.checkEdit("ul:a / ⇥|", all -> Arranging.add(all, "code", JsonObject.EMPTY), "ul:a / ⇥code:|");
    }

    @TestFactory
    Stream<DynamicTest> copyAndPaste() {
        return """
                a«b / cols[ / c / ‖ / d / ] / e»f => b / cols[ / c / ‖ / d / ] / e|
                cols[ / a«b / ‖ / c»d / ] => b / c|
                a«b / cols[ / c / ‖ / d» / ] => b / cols[ / c / ‖ / d| / ]
                toggle:«t[ / a / b»c / d / ] => toggle:t[ / a / b| / ]
                «x / shut:t[ / a / ] / y» => x / shut:t[ / a / ] / y|
                """.lines().map(line -> line.split(" => ")).map(pair -> dynamicTest(
                pair[0],
                () -> SketchCheck.check("|", editor -> editor.paster().paste(SketchCheck.copy(pair[0])), pair[1])));
    }

    @Test
    void pastedBlocksStayInTheSlot() {
        SketchCheck.check(
                "cols[ / ∅| / ‖ / c / ]",
                editor -> editor.paste("<h2>a</h2><ul><li>b</ul>", ""),
                "cols[ / h2:a / ul:b| / ‖ / c / ]");
        SketchCheck.check(
                "toggle:t|[ / ∅ / ]", editor -> editor.paste("<h2>a</h2><p>b", ""), "toggle:t[ / h2:a / b| / ]");
    }

    @Test
    void aCopyHasIdsAndKeysOfItsOwn() {
        try (EditorSession editor = Sketch.open("toggle:t|[ / cols[ / a / ‖ / toggle:u[ / b / ] / ] / ]")) {
            editor.engine().edit(Gesture.INSERT, Arranging::duplicate);
            assertThat(Pattern.compile("\"(id|fk)\": \"[^\"]+")
                            .matcher(editor.document().toJson())
                            .results()
                            .map(found -> found.group()))
                    .hasSize(14)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void theColumnsMenuLosesNoBlock() {
        String three = "cols[ / a / ‖ / b / ‖ / c| / ]";
        SketchCheck.check(three, editor -> choose(editor, "2 columns"), "cols[ / a / ‖ / b / c| / ]");
        SketchCheck.check(three, editor -> choose(editor, "4 columns"), "cols[ / a / ‖ / b / ‖ / c| / ‖ / ∅ / ]");
        SketchCheck.check(
                three, editor -> choose(editor, "Move the last column to the front"), "cols[ / c| / ‖ / a / ‖ / b / ]");
        SketchCheck.check(three, editor -> choose(editor, "Put one below the other"), "a / b / c|");
    }

    private static void choose(EditorSession editor, String title) {
        BlockApi block = editor.blocks().at(0);
        block.tool().orElseThrow().settings(block).stream()
                .filter(entry -> entry.title().equals(title))
                .findFirst()
                .orElseThrow()
                .action()
                .run();
    }
}
