package org.blocksmith.review.internal.compare;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.review.internal.align.Alignment;
import org.blocksmith.review.internal.structure.TableCells;
import org.blocksmith.tools.Cell;
import org.blocksmith.tools.internal.shared.TableLayout;

/** Finds the changes between two versions of a table: first its columns, and then row by row. */
final class TableChanges {
    private static final Labels LABELS = Labels.of(TableChanges.class);

    private final BlockChanges block;
    private final Both<TableCells> tables;
    private final TableCells.Lines lines;

    TableChanges(BlockChanges block, Both<TableCells> tables) {
        this.block = block;
        this.tables = tables;
        lines = tables.old().alignWith(tables.now());
    }

    void find() {
        block.settings(tables.map(TableCells::withoutCells));
        layout();
        lines.columns().forEach((old, now) -> line(false, new Both<>(old, now)));
        lines.rows().forEach((old, now) -> {
            line(true, new Both<>(old, now));
            for (int column = 0; column < tables.now().columns() && old >= 0 && now >= 0; column++) {
                int oldColumn = lines.columns().oldIndex(column);
                if (oldColumn >= 0
                        && !tables.old()
                                .stored(old, oldColumn)
                                .equals(tables.now().stored(now, column))) {
                    block.text(
                            Change.Subject.CELL,
                            columnName(column) + (now + 1),
                            new Both<>(
                                    tables.old().field(old, oldColumn),
                                    tables.now().field(now, column)));
                }
            }
        });
    }

    /** Columns have letters, as in a spreadsheet. */
    private static String columnName(int column) {
        return (column < 26 ? "" : columnName(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** The alignment from this version to the other. */
    private TableCells.Lines from(Version version) {
        return version == Version.OLD ? lines : lines.inverted();
    }

    private static int[] partners(Alignment alignment) {
        return IntStream.range(0, alignment.oldSize()).map(alignment::newIndex).toArray();
    }

    /** The other version's widths, alignments and merged cells, on the rows and columns of this one. */
    private TableLayout otherLayoutFor(Version version) {
        TableCells own = tables.in(version);
        TableCells other = tables.in(version.other());
        int[] columns = partners(from(version).columns());
        return own.layout()
                .withColumns(
                        0,
                        own.columns(),
                        i -> columns[i] < 0
                                ? own.layout().column(i)
                                : other.layout().column(columns[i]))
                .withHeadingColumn(other.layout().hasHeadingColumn())
                .withMerges(other.mergesIn(partners(from(version).rows()), columns));
    }

    /** A layout that only follows the rows and columns that came or went is no change of its own. */
    private void layout() {
        Block blank = Block.of("", JsonObject.EMPTY);
        boolean differs = Stream.of(Version.values())
                .allMatch(version -> !tables.in(version)
                        .layout()
                        .storeIn(blank)
                        .equals(otherLayoutFor(version).storeIn(blank)));
        if (differs) {
            block.add(
                    Change.Kind.CHANGED,
                    Change.Subject.SETTING,
                    LABELS.get("setting.tableLayout"),
                    BlockChanges.noSpans(),
                    tables.map(table -> table.layout().storeIn(blank).tunes().values().stream()
                            .map(Json::toJson)
                            .findFirst()
                            .orElse("")),
                    into -> otherLayoutFor(into)
                            .storeIn(tables.in(into).content().block()));
        }
    }

    private void line(boolean isRow, Both<Integer> indexes) {
        int old = indexes.old();
        int now = indexes.now();
        if (now >= 0 && (isRow ? lines.rows() : lines.columns()).isInPlace(old)) {
            return;
        }
        int shown = now < 0 ? old : now;
        Both<int[]> fields = new Both<>(fields(tables.old(), isRow, old), fields(tables.now(), isRow, now));
        block.add(
                old < 0 ? Change.Kind.ADDED : now < 0 ? Change.Kind.REMOVED : Change.Kind.MOVED,
                isRow ? Change.Subject.ROW : Change.Subject.COLUMN,
                isRow ? String.valueOf(shown + 1) : columnName(shown),
                new Both<>(
                        BlockChanges.over(tables.old().content(), IntStream.of(fields.old()), false),
                        BlockChanges.over(tables.now().content(), IntStream.of(fields.now()), false)),
                new Both<>(text(tables.old(), fields.old()), text(tables.now(), fields.now())),
                into -> rearranged(isRow, indexes, into));
    }

    private static int[] fields(TableCells table, boolean isRow, int index) {
        return IntStream.range(0, index < 0 ? 0 : isRow ? table.columns() : table.rows())
                .map(i -> isRow ? table.field(index, i) : table.field(i, index))
                .toArray();
    }

    private static String text(TableCells table, int[] fields) {
        return IntStream.of(fields)
                .mapToObj(field -> table.content().text(field).plainText())
                .collect(Collectors.joining(" | "));
    }

    private Block rearranged(boolean isRow, Both<Integer> indexes, Version into) {
        TableCells own = tables.in(into);
        TableCells other = tables.in(into.other());
        TableCells.Lines toOther = from(into);
        int theirs = indexes.in(into.other());
        int[] order = Rearrangement.of(isRow ? toOther.rows() : toOther.columns(), indexes.in(into), theirs);
        int[] rows = isRow ? order : IntStream.range(0, own.rows()).toArray();
        int[] columns = isRow ? IntStream.range(0, own.columns()).toArray() : order;
        List<List<Cell>> cells = IntStream.of(rows)
                .mapToObj(row -> IntStream.of(columns)
                        .mapToObj(column -> own.cell(
                                row < 0
                                        ? other.stored(theirs, toOther.columns().newIndex(column))
                                        : column < 0
                                                ? other.stored(toOther.rows().newIndex(row), theirs)
                                                : own.stored(row, column),
                                row,
                                column))
                        .toList())
                .toList();
        TableLayout layout = new TableLayout(
                rows.length,
                IntStream.of(columns)
                        .mapToObj(column -> column < 0
                                ? other.layout().column(theirs)
                                : own.layout().column(column))
                        .toList(),
                own.layout().hasHeadingColumn(),
                own.mergesIn(rows, columns));
        // A table cannot lose its last row or column, so that change is taken over together with all others.
        return own.with(cells, layout)
                .orElseGet(() -> own.content().block().withData(other.content().data()));
    }
}
