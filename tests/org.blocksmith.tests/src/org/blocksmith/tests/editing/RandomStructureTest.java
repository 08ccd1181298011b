package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Axis;
import org.blocksmith.editing.internal.commands.CellMerging;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.editing.internal.commands.TableLines;
import org.blocksmith.editing.internal.commands.TableSorting;
import org.blocksmith.editing.internal.commands.Ticking;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.fixtures.Log;
import org.blocksmith.fixtures.Prose;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.CellRange;
import org.blocksmith.tools.internal.shared.ItemOutline;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * No command changes the tick, depth, cell or type of any text outside its selection, other than what that command is for.
 * Each round makes a document of unique words, selects something, and runs one command.
 */
class RandomStructureTest {
    private static final int ROUNDS = 250;

    /** What a command may do besides changing the selected text. */
    private enum Purpose {
        /** It changes the rest of the lines that the selection touches, as by splitting or joining them. */
        LINES,
        /** It acts on the selected items together with their children. */
        CHILDREN,
        /** It may divide a list, after which the following items have no parent and move up. */
        DIVIDES,
        /** It acts on whole blocks, unless they are lists. */
        BLOCKS,
        /** It moves or removes whole rows. */
        ROWS,
        COLUMNS,
        /** It overwrites cells below and to the right of the first selected one. */
        FILLS
    }

    private record Command(String name, Set<Purpose> purposes, Consumer<EditorSession> action) {}

    @TestFactory
    Stream<DynamicTest> textOutsideTheSelectionStaysWhatItIs() {
        return IntStream.range(0, Integer.getInteger("blocksmith.seeds", 40))
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> {
                    Random random = new Random(seed);
                    try (Log log = new Log();
                            EditorSession editor = Sketch.open("")) {
                        for (int round = 0; round < ROUNDS; round++) {
                            new Round(random, editor).run();
                        }
                        assertThat(log.take()).isEmpty();
                    }
                }));
    }

    private static Command command(String name, Consumer<EditorSession> action, Purpose... purposes) {
        return new Command(name, Set.of(purposes), action);
    }

    private static Command edit(String name, Consumer<Transaction> action, Purpose... purposes) {
        return command(name, editor -> editor.engine().edit(Gesture.CHANGE, action), purposes);
    }

    private static List<Command> commands(Random random) {
        int direction = random.nextBoolean() ? 1 : -1;
        Axis axis = Prose.pick(random, List.of(Axis.values()));
        Purpose lines = axis == Axis.ROWS ? Purpose.ROWS : Purpose.COLUMNS;
        Function<BiConsumer<Transaction, TableLines>, Consumer<Transaction>> onLines = action ->
                all -> CellSelection.of(all).ifPresent(cells -> action.accept(all, TableLines.of(cells, axis)));
        JsonObject style = JsonObject.of("style", Prose.pick(random, List.of("ordered", "unordered", "checklist")));
        return List.of(
                edit("cut", Ranges::delete),
                command("type", editor -> editor.type("x")),
                command("bold", editor -> editor.selection().toggle("bold")),
                command("Backspace", editor -> editor.press(Key.BACKSPACE), Purpose.LINES),
                command("Delete", editor -> editor.press(Key.DELETE), Purpose.LINES),
                command("Enter", editor -> editor.press(Key.ENTER), Purpose.LINES),
                command("Tab", editor -> editor.press(direction > 0 ? Key.TAB : Key.SHIFT_TAB), Purpose.CHILDREN),
                edit("tick", Ticking::toggle, Purpose.LINES),
                edit("nudge", all -> Arranging.nudge(all, direction), Purpose.CHILDREN),
                edit("duplicate", Arranging::duplicate),
                edit("delete", Arranging::delete, Purpose.CHILDREN, Purpose.BLOCKS, Purpose.DIVIDES),
                edit("add", all -> Arranging.add(all, "header", JsonObject.EMPTY)),
                edit(
                        "to heading",
                        all -> Converting.selection(all, "header", JsonObject.EMPTY),
                        Purpose.CHILDREN,
                        Purpose.DIVIDES),
                edit("to list", all -> Converting.selection(all, "list", style), Purpose.CHILDREN, Purpose.DIVIDES),
                command("paste lines", editor -> editor.paste("", "x\ny"), Purpose.FILLS),
                command(
                        "paste items",
                        editor -> editor.paster().paste(SketchCheck.copy("todo:[x]«x;-y;»z")),
                        Purpose.DIVIDES),
                command("paste list", editor -> editor.paste("<ol><li>x<ul><li>y</ul></ol>", "")),
                command(
                        "paste cells",
                        editor -> editor.paste("<table><tr><td>x<td>y<tr><td>z<td>v</table>", ""),
                        Purpose.FILLS,
                        Purpose.DIVIDES),
                edit("merge", CellMerging::merge),
                edit("split", CellMerging::split),
                edit("insert " + axis, onLines.apply((all, selected) -> selected.insert(all, direction)), lines),
                edit("move " + axis, onLines.apply((all, selected) -> selected.nudge(all, direction)), lines),
                edit("duplicate " + axis, onLines.apply((all, selected) -> selected.duplicate(all)), lines),
                edit("delete " + axis, onLines.apply((all, selected) -> selected.delete(all)), lines),
                edit(
                        "sort",
                        all -> CellSelection.of(all)
                                .ifPresent(cells -> TableSorting.sort(
                                        all, cells.block(), cells.range().left(), direction < 0)),
                        Purpose.ROWS));
    }

    private static final class Round {
        private final Random random;
        private final EditorSession editor;
        private final Command command;
        private final Transaction before;
        private final TextSelection selection;
        private final Optional<CellSelection> cells;
        private int words;

        Round(Random random, EditorSession editor) {
            this.random = random;
            this.editor = editor;
            Sketch.load(
                    editor,
                    Stream.generate(this::block).limit(2 + random.nextInt(3)).collect(Collectors.joining(" / ")));
            Position anchor = anywhere(random.nextInt(editor.document().size()));
            int kind = random.nextInt(4);
            editor.selection()
                    .set(new TextSelection(
                            anchor,
                            kind == 0
                                    ? anchor
                                    : anywhere(
                                            kind == 1
                                                    ? random.nextInt(
                                                            editor.document().size())
                                                    : anchor.block())));
            before = editor.engine().probe();
            selection = (TextSelection) before.selection();
            cells = CellSelection.of(before);
            command = Prose.pick(random, commands(random));
        }

        private String text() {
            return "w" + (100 + words++) + "_w" + (100 + words++) + "_";
        }

        private String block() {
            String kind = Prose.pick(random, List.of("ul", "ol", "todo", "steps", "table", "table", "h2", ""));
            if (kind.equals("table")) {
                return "table:"
                        + Pattern.compile("x")
                                .matcher(Prose.pick(
                                        random, List.of("x,x,x;x,x,x;x,x,x", "x,←,x;x,x,x;↑,x,x", "x,x;x,x")))
                                .replaceAll(cell -> text());
            }
            if (kind.equals("h2") || kind.isEmpty()) {
                return (kind.isEmpty() ? "" : "h2:") + text();
            }
            List<String> items = new ArrayList<>();
            for (int depth = 0, count = 1 + random.nextInt(6);
                    items.size() < count;
                    depth = Math.min(3, random.nextInt(depth + 2))) {
                String own = depth > 0 && !kind.equals("steps") && random.nextInt(3) == 0
                        ? Prose.pick(random, List.of("ul:", "ol:", "todo:"))
                        : "";
                items.add("-".repeat(depth) + own + (random.nextBoolean() ? "[x]" : "") + text());
            }
            return kind + ":" + String.join(";", items);
        }

        /** The start of a field, the place between its two words, or its end. */
        private Position anywhere(int block) {
            return new Position(
                    block,
                    random.nextInt(editor.engine().content(block).fields().size()),
                    5 * random.nextInt(3));
        }

        private boolean isFor(Purpose purpose) {
            return command.purposes.contains(purpose);
        }

        void run() {
            String sketch = Sketch.of(editor);
            Map<String, List<WordFacts>> old = WordFacts.of(editor);
            command.action.accept(editor);
            Map<String, List<WordFacts>> now = WordFacts.of(editor);
            String what = command.name + " in " + sketch + "\ngives " + Sketch.of(editor) + "\n";
            Map<Integer, Integer> newLines = new HashMap<>();
            old.forEach((word, all) -> {
                WordFacts was = all.get(0);
                if (!isSubject(was) && !(isOverwritten(was) && !now.containsKey(word))) {
                    assertThat(now.get(word))
                            .as(what + word)
                            .isNotNull()
                            .hasSizeLessThanOrEqualTo(command.name.startsWith("duplicate") ? 2 : 1);
                    check(was, now.get(word).get(0), newLines, what + word);
                }
            });
            editor.undo();
            assertThat(editor.document()).as(what + "undo").isEqualTo(before.document());
        }

        private void check(WordFacts was, WordFacts is, Map<Integer, Integer> newLines, String what) {
            assertThat(List.of(is.kind(), is.ticked())).as(what).isEqualTo(List.of(was.kind(), was.ticked()));
            assertThat(is.depth()).as(what).isBetween(mayLoseParent(was) ? 0 : was.depth(), was.depth());
            boolean rearranged = cells.isPresent()
                    && was.at().block() == cells.get().block()
                    && (isFor(Purpose.ROWS) || isFor(Purpose.COLUMNS));
            if (!rearranged) {
                assertThat(is.cell()).as(what).isEqualTo(was.cell());
                return;
            }
            // Rows move whole, and no word changes its column; or the other way round. A merged cell may have lost its
            // first line.
            boolean rows = isFor(Purpose.ROWS);
            WordFacts.TableCell from = was.cell().orElseThrow();
            WordFacts.TableCell to = is.cell().orElseThrow();
            assertThat(rows ? to.column() : to.row()).as(what).isEqualTo(rows ? from.column() : from.row());
            if (!cells.get().layout().cellOf(was.at().field()).isMultiple()) {
                int line = rows ? to.row() : to.column();
                assertThat(newLines.computeIfAbsent(rows ? from.row() : from.column(), key -> line))
                        .as(what)
                        .isEqualTo(line);
            }
        }

        private boolean isOverwritten(WordFacts word) {
            return cells.filter(selected -> selected.block() == word.at().block())
                    .filter(selected -> {
                        CellRange cell = selected.layout().cellOf(word.at().field());
                        CellRange range = selected.range();
                        Axis axis = isFor(Purpose.ROWS) ? Axis.ROWS : Axis.COLUMNS;
                        return isFor(Purpose.FILLS)
                                ? new CellRange(0, 0, 2, 2)
                                        .shifted(range.top(), range.left())
                                        .intersects(cell)
                                : command.name.equals("delete " + axis)
                                        && axis.asRows(cell).top()
                                                >= axis.asRows(range).top()
                                        && axis.asRows(cell).bottom()
                                                <= axis.asRows(range).bottom();
                    })
                    .isPresent();
        }

        /** Whether the word is selected, or is what the command is for. */
        private boolean isSubject(WordFacts word) {
            Position at = word.at();
            Position from = selection.from();
            Position to = selection.to();
            BlockContent content = before.content(at.block());
            if (isFor(Purpose.BLOCKS)
                    && content.itemList().isEmpty()
                    && at.block() >= from.block()
                    && at.block() <= to.block()) {
                return true;
            }
            if (cells.isPresent()) {
                return at.block() == from.block()
                        && cells.get().range().contains(cells.get().layout().cellOf(at.field()));
            }
            boolean wholeLines = from.offset() == 0 && to.offset() == 0 && !selection.isCaret();
            boolean selected = at.compareTo(from) >= 0 && at.compareTo(to) < 0;
            // What follows a selection in its line joins the line where the selection began, unless that one goes as a
            // whole.
            boolean tail = at.sameField(to)
                    && at.compareTo(to) >= 0
                    && !wholeLines
                    && (from.offset() > 0 || isFor(Purpose.LINES) || isFor(Purpose.CHILDREN) || isFor(Purpose.DIVIDES));
            boolean head = at.sameField(from) && (isFor(Purpose.CHILDREN) || command.name.equals("tick"));
            boolean joined =
                    command.name.equals("Delete") && selection.isCaret() && to.offset() == 10 && isNextField(at);
            boolean erased = command.name.equals("Backspace")
                    && selection.isCaret()
                    && at.sameField(from)
                    && at.offset() == from.offset() - 5;
            return selected || tail || head || joined || erased || isFor(Purpose.CHILDREN) && isUnderSelected(at);
        }

        private boolean isNextField(Position at) {
            Position to = selection.to();
            return at.at(0)
                    .equals(
                            to.field() < before.content(to.block()).lastField()
                                    ? new Position(to.block(), to.field() + 1, 0)
                                    : Position.startOf(to.block() + 1));
        }

        /** Whether any ancestor of the item lies in a line that the selection touches. */
        private boolean isUnderSelected(Position at) {
            return ancestors(at)
                    .anyMatch(line -> line.compareTo(selection.from().at(0)) >= 0
                            && (line.compareTo(selection.to()) < 0
                                    || selection.isCaret() && line.sameField(selection.to())));
        }

        private Stream<Position> ancestors(Position at) {
            List<Item> items = before.content(at.block()).items();
            return IntStream.range(
                            0, items.isEmpty() ? 0 : items.get(at.field()).depth())
                    .mapToObj(depth -> new Position(at.block(), ItemOutline.previousUpTo(items, at.field(), depth), 0));
        }

        /** A list cannot skip a level or begin with a nested item, so an item must move up if it loses an ancestor. */
        private boolean mayLoseParent(WordFacts word) {
            Position at = word.at();
            boolean divided = isFor(Purpose.DIVIDES) || selection.firstBlock() < selection.lastBlock();
            boolean afterSelection = at.block() == selection.lastBlock() && at.compareTo(selection.to()) >= 0;
            return isUnderSelected(at)
                    || divided && afterSelection && ancestors(at).anyMatch(line -> line.compareTo(selection.to()) <= 0)
                    || command.name.equals("Delete")
                            && selection.isCaret()
                            && ancestors(at).anyMatch(this::isNextField);
        }
    }
}
