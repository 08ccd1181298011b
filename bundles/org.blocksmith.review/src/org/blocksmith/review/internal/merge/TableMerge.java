package org.blocksmith.review.internal.merge;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.review.internal.align.Alignment;
import org.blocksmith.review.internal.structure.TableCells;
import org.blocksmith.tools.internal.shared.CellRange;
import org.blocksmith.tools.internal.shared.TableLayout;

/** Merges the rows, the columns, the cells and the layout of a table. */
final class TableMerge {
    private final Three<TableCells> tables;
    private final Verdict verdict;
    private final TableCells.Lines ourLines;
    private final TableCells.Lines theirLines;
    private final List<Member> rows;
    private final List<Member> columns;

    private TableMerge(Three<TableCells> tables, Verdict verdict) {
        this.tables = tables;
        this.verdict = verdict;
        ourLines = tables.base().alignWith(tables.ours());
        theirLines = tables.base().alignWith(tables.theirs());
        rows = order(TableCells::allRows, TableCells.Lines::rows)
                .kept(
                        verdict,
                        (row, side) -> IntStream.range(0, tables.in(side).columns())
                                .anyMatch(column -> isEdited(side, row.in(side), column)));
        columns = order(TableCells::allColumns, TableCells.Lines::columns)
                .kept(
                        verdict,
                        (column, side) -> IntStream.range(0, tables.in(side).rows())
                                .anyMatch(row -> isEdited(side, row, column.in(side))));
    }

    /** Each of the three blocks with the merged cells, so that they differ only in their settings. It is empty if one cannot hold them. */
    static Optional<Three<Block>> withMergedCells(Three<TableCells> tables, Verdict verdict) {
        return new TableMerge(tables, verdict).merge();
    }

    private TableCells.Lines lines(Side side) {
        return side == Side.OURS ? ourLines : theirLines;
    }

    private Ordering<JsonArray> order(
            Function<TableCells, List<JsonArray>> content, Function<TableCells.Lines, Alignment> axis) {
        return new Ordering<>(
                tables.map(content),
                side -> axis.apply(lines(side)),
                TableCells.LIKENESS,
                new Ordering.Nesting<JsonArray>() {});
    }

    /** Text in a new row or column counts too, since deleting the line across it would lose that text. */
    private boolean isEdited(Side side, int row, int column) {
        return !tables.in(side)
                .stored(row, column)
                .equals(tables.base()
                        .stored(
                                lines(side).rows().oldIndex(row),
                                lines(side).columns().oldIndex(column)));
    }

    private Optional<Three<Block>> merge() {
        List<List<String>> texts = rows.stream()
                .map(row -> columns.stream().map(column -> cell(row, column)).toList())
                .toList();
        Three<Version> versions = new Three<>(
                version(tables.base(), Member::base),
                version(tables.ours(), member -> member.in(Side.OURS)),
                version(tables.theirs(), member -> member.in(Side.THEIRS)));
        TableLayout layout = layout(versions);
        Three<Optional<Block>> blocks = versions.map(version -> version.with(texts, layout));
        return blocks.allMatch(Optional::isPresent) ? Optional.of(blocks.map(Optional::orElseThrow)) : Optional.empty();
    }

    /** One version of the table, with the indexes that the merged rows and columns have in it. */
    private record Version(TableCells table, int[] rows, int[] columns) {
        Optional<Block> with(List<List<String>> texts, TableLayout layout) {
            return table.with(
                    IntStream.range(0, rows.length)
                            .mapToObj(row -> IntStream.range(0, columns.length)
                                    .mapToObj(column ->
                                            table.cell(texts.get(row).get(column), rows[row], columns[column]))
                                    .toList())
                            .toList(),
                    layout);
        }
    }

    private Version version(TableCells table, ToIntFunction<Member> index) {
        return new Version(
                table,
                rows.stream().mapToInt(index).toArray(),
                columns.stream().mapToInt(index).toArray());
    }

    private String cell(Member row, Member column) {
        String old = tables.base().stored(row.base(), column.base());
        Function<Side, String> stored = side ->
                row.in(side) < 0 || column.in(side) < 0 ? old : tables.in(side).stored(row.in(side), column.in(side));
        return TextMerge.merge(
                new Three<>(old, stored.apply(Side.OURS), stored.apply(Side.THEIRS)),
                tables.ours().format(),
                verdict);
    }

    private TableLayout layout(Three<Version> versions) {
        Three<List<CellRange>> merges =
                versions.map(version -> version.table().mergesIn(version.rows(), version.columns()));
        return new TableLayout(
                rows.size(),
                columns.stream().map(this::settings).toList(),
                verdict.of(tables.map(table -> table.layout().hasHeadingColumn())),
                Stream.concat(merges.ours().stream(), merges.theirs().stream())
                        .filter(merge -> merges.map(all -> all.contains(merge)).preferringOurs())
                        .toList());
    }

    private TableLayout.Column settings(Member column) {
        TableLayout.Column old = column.base() < 0
                ? TableLayout.Column.PLAIN
                : tables.base().layout().column(column.base());
        Function<Side, TableLayout.Column> own =
                side -> column.in(side) < 0 ? old : tables.in(side).layout().column(column.in(side));
        Three<TableLayout.Column> all = new Three<>(old, own.apply(Side.OURS), own.apply(Side.THEIRS));
        return new TableLayout.Column(
                verdict.of(all.map(TableLayout.Column::width)), verdict.of(all.map(TableLayout.Column::align)));
    }
}
