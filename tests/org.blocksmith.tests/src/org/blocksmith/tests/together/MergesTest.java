package org.blocksmith.tests.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Axis;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.editing.internal.commands.TableLines;
import org.blocksmith.editing.internal.commands.TableSorting;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What two people do at the same moment comes out as they would expect. */
class MergesTest {
    private record Case(String name, String before, Consumer<Writer> ann, Consumer<Writer> bo, String after) {}

    private static Consumer<Writer> convert(String words, String type, String data) {
        return writer -> writer.after(words).edit(all -> Converting.selection(all, type, Fixtures.json(data)));
    }

    private static Consumer<Writer> table(String words, Axis axis, BiConsumer<TableLines, Transaction> command) {
        return writer -> writer.after(words)
                .edit(all -> command.accept(TableLines.of(CellSelection.of(all).orElseThrow(), axis), all));
    }

    private static Consumer<Writer> typing(String words, String text) {
        return writer -> writer.after(words).type(text);
    }

    private static Consumer<Writer> pressing(String words, Key key) {
        return writer -> writer.before(words).press(key);
    }

    private static Consumer<Writer> nudge(String words, int direction) {
        return writer -> writer.after(words).edit(all -> Arranging.nudge(all, direction));
    }

    private static List<Case> text() {
        return List.of(
                new Case("typing in one paragraph", "one two", typing("one", " A"), typing("two", " B"), "one A two B"),
                new Case(
                        "two marks on one word",
                        "one two",
                        writer -> writer.select("one two").editor.selection().toggle("italic"),
                        writer -> writer.select("two").editor.selection().toggle("bold"),
                        "<i>one <b>two</b></i>"),
                new Case(
                        "typing in a word that is made bold",
                        "word",
                        writer -> writer.select("word").editor.selection().toggle("bold"),
                        typing("wo", "X"),
                        "<b>woXrd</b>"),
                new Case(
                        "typing in the half that is split off",
                        "one two",
                        pressing("two", Key.ENTER),
                        typing("tw", "X"),
                        "one  / twXo"),
                new Case(
                        "two splits",
                        "ab cd ef",
                        pressing("cd", Key.ENTER),
                        pressing("ef", Key.ENTER),
                        "ab  / cd  / ef"),
                new Case(
                        "a split and a new last line",
                        "ab cd",
                        pressing("cd", Key.ENTER),
                        writer -> writer.after("cd").press(Key.ENTER).type("X"),
                        "ab  / cd / X"),
                new Case(
                        "typing in a block that is joined",
                        "one / two",
                        pressing("two", Key.BACKSPACE),
                        typing("two", "X"),
                        "onetwoX"),
                new Case(
                        "the same join twice",
                        "one / two",
                        pressing("two", Key.BACKSPACE),
                        pressing("two", Key.BACKSPACE),
                        "onetwo"),
                new Case(
                        "two joins in a row",
                        "a / b / c",
                        pressing("b", Key.BACKSPACE),
                        pressing("c", Key.BACKSPACE),
                        "ab / c"));
    }

    private static List<Case> blocks() {
        return List.of(
                new Case(
                        "a block that is moved and split",
                        "x / ab cd",
                        nudge("ab", -1),
                        pressing("cd", Key.ENTER),
                        "ab  / x / cd"),
                new Case(
                        "a move down past a block that is split",
                        "x / ab cd",
                        nudge("x", 1),
                        pressing("cd", Key.ENTER),
                        "ab  / cd / x"),
                new Case(
                        "a move up past a block that is split",
                        "ab cd / x",
                        nudge("x", -1),
                        pressing("cd", Key.ENTER),
                        "x / ab  / cd"),
                new Case(
                        "typing in a block that is moved",
                        "one / two / three",
                        nudge("three", -1),
                        typing("three", "X"),
                        "one / threeX / two"),
                new Case(
                        "typing in a block that is converted",
                        "one",
                        convert("one", "header", "{'level':2}"),
                        typing("on", "X"),
                        "h2:onXe"),
                new Case(
                        "typing in a block that becomes a list",
                        "one",
                        convert("one", "list", "{'style':'ordered'}"),
                        typing("on", "X"),
                        "ol:onXe"),
                new Case(
                        "typing in a block that is deleted",
                        "one / two",
                        writer -> writer.after("two").edit(Arranging::delete),
                        typing("two", "X"),
                        "one / X"),
                new Case(
                        "each deletes another last block",
                        "one / two",
                        writer -> writer.after("one").edit(Arranging::delete),
                        writer -> writer.after("two").edit(Arranging::delete),
                        ""),
                new Case(
                        "a setting and text",
                        "h2:one",
                        writer -> writer.editor.handle(0).update(Fixtures.json("{'level':3}")),
                        typing("one", "X"),
                        "h3:oneX"),
                new Case("an emoji beside another", "🙂 a", typing("🙂", "🙃"), typing("a", "😀"), "🙂🙃 a😀"));
    }

    private static List<Case> lists() {
        return List.of(
                new Case(
                        "new items",
                        "ul:a;b",
                        writer -> writer.after("a").press(Key.ENTER).type("X"),
                        writer -> writer.after("b").press(Key.ENTER).type("Y"),
                        "ul:a;X;b;Y"),
                new Case(
                        "typing in an item that is indented",
                        "ul:a;b",
                        pressing("b", Key.TAB),
                        typing("b", "X"),
                        "ul:a;-bX"),
                new Case(
                        "a tick on an item that moves",
                        "todo:a;b",
                        nudge("b", -1),
                        writer -> writer.editor
                                .handle(0)
                                .tool()
                                .flatMap(BlockTool::items)
                                .orElseThrow()
                                .toggle(writer.editor.handle(0), 1),
                        "todo:[x]b;a"),
                new Case(
                        "a child for an item that is deleted",
                        "ul:a;b;c",
                        writer -> writer.after("b").edit(Arranging::delete),
                        pressing("c", Key.TAB),
                        "ul:a;;-c"),
                new Case(
                        "two splits of an item",
                        "ul:ab cd ef",
                        pressing("cd", Key.ENTER),
                        pressing("ef", Key.ENTER),
                        "ul:ab ;cd ;ef"),
                new Case("an in-house list", "steps:a;b", nudge("b", -1), typing("b", "X"), "steps:bX;a"));
    }

    private static List<Case> tablesAndContainers() {
        return List.of(
                new Case(
                        "a row and a column",
                        "table:a,b;c,d",
                        table("a", Axis.COLUMNS, (lines, all) -> lines.insert(all, 1)),
                        table("b", Axis.ROWS, (lines, all) -> lines.insert(all, 1))
                                .andThen(writer -> writer.type("X")),
                        "table:a,,b;,,X;c,,d"),
                new Case(
                        "typing in a column that moves",
                        "table:a,b;c,d",
                        table("a", Axis.COLUMNS, (lines, all) -> lines.nudge(all, 1)),
                        typing("c", "X"),
                        "table:b,a;d,cX"),
                new Case(
                        "typing in a row that is deleted",
                        "table:a,b;c,d",
                        table("a", Axis.ROWS, TableLines::delete),
                        typing("b", "X"),
                        "table:,X;c,d"),
                new Case(
                        "typing in a column that is deleted",
                        "table:a,b;c,d",
                        table("a", Axis.COLUMNS, TableLines::delete),
                        typing("c", "X"),
                        "table:,b;X,d"),
                new Case(
                        "typing in a table that is sorted",
                        "table:z,b;c,d",
                        writer -> writer.edit(all -> TableSorting.sort(all, 0, 0, false)),
                        typing("b", "X"),
                        "table:c,d;z,bX"),
                new Case(
                        "an in-house table",
                        "matrix:a,b;c,d",
                        table("a", Axis.ROWS, (lines, all) -> lines.insert(all, 1)),
                        typing("d", "X"),
                        "matrix:a,b;,;c,dX"),
                new Case(
                        "new blocks in a toggle",
                        "toggle:t[ / a / b / ] / c",
                        writer -> writer.after("a").press(Key.ENTER).type("X"),
                        writer -> writer.after("b").press(Key.ENTER).type("Y"),
                        "toggle:t[ / a / X / b / Y / ] / c"),
                new Case(
                        "typing in a block that is moved into a column",
                        "cols[ / a / ‖ / b / ] / c",
                        writer -> writer.after("c").edit(all -> Arranging.moveTo(all, 2)),
                        typing("c", "X"),
                        "cols[ / cX / a / ‖ / b / ]"));
    }

    @TestFactory
    Stream<DynamicTest> bothEditsHold() {
        return Stream.of(text(), blocks(), lists(), tablesAndContainers())
                .flatMap(List::stream)
                .map(each -> dynamicTest(each.name(), () -> {
                    try (Team team = new Team()) {
                        Writer ann = team.share(Sketch.open(each.before()));
                        Writer bo = team.join(EditorConfig.DEFAULT);
                        each.ann().accept(ann);
                        each.bo().accept(bo);
                        team.sync();
                        assertThat(ann.sketch()).isEqualTo(each.after());
                    }
                }));
    }
}
