package org.blocksmith.review.internal.structure;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.review.internal.align.Alignment;
import org.blocksmith.review.internal.align.Likeness;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Cell;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.CellRange;
import org.blocksmith.tools.internal.shared.TableLayout;

/** One version of a table, as its cells, its layout and the data around them. */
public record TableCells(BlockContent content, TableLayout layout) {
    /** Rows and columns are compared as arrays of their stored strings. */
    public static final Likeness<JsonArray> LIKENESS = Likeness.byJson(line -> line);

    /** The table of a block that is one, and has a cell. */
    public static Optional<TableCells> of(BlockContent content) {
        return content.table().filter(layout -> content.hasText()).map(layout -> new TableCells(content, layout));
    }

    /** How the rows and the columns of two versions belong together. */
    public record Lines(Alignment rows, Alignment columns) {
        public Lines inverted() {
            return new Lines(rows.inverted(), columns.inverted());
        }
    }

    public int rows() {
        return layout.rows();
    }

    public int columns() {
        return layout.columns();
    }

    public int field(int row, int column) {
        return row * columns() + column;
    }

    /** The cell's stored string. It is empty if either index is -1. */
    public String stored(int row, int column) {
        return row < 0 || column < 0 ? "" : content.stored(field(row, column));
    }

    public Field.Format format() {
        return content.fields().get(0).format();
    }

    /** A cell with this text, which is this table's own cell at the place unless either index is -1. */
    public Cell cell(String stored, int row, int column) {
        return new Cell(stored, format(), row < 0 || column < 0 ? Cell.NEW : field(row, column));
    }

    /** Columns are paired first. Rows are then compared in the columns that both versions have. */
    public Lines alignWith(TableCells newer) {
        Alignment columns = Alignment.of(allColumns(), newer.allColumns(), LIKENESS);
        int[] kept = IntStream.range(0, columns())
                .filter(column -> columns.newIndex(column) >= 0)
                .toArray();
        int[] keptInNewer = IntStream.of(kept).map(columns::newIndex).toArray();
        return new Lines(Alignment.of(rowsIn(kept), newer.rowsIn(keptInNewer), LIKENESS), columns);
    }

    public List<JsonArray> allRows() {
        return rowsIn(IntStream.range(0, columns()).toArray());
    }

    public List<JsonArray> allColumns() {
        return IntStream.range(0, columns())
                .mapToObj(column -> line(IntStream.range(0, rows()).mapToObj(row -> stored(row, column))))
                .toList();
    }

    private List<JsonArray> rowsIn(int[] columns) {
        return IntStream.range(0, rows())
                .mapToObj(row -> line(IntStream.of(columns).mapToObj(column -> stored(row, column))))
                .toList();
    }

    private static JsonArray line(Stream<String> cells) {
        return JsonArray.of(cells.map(JsonString::new).toList());
    }

    /** The block with one empty cell and no layout, in which only its settings are left. */
    public Block withoutCells() {
        return with(
                        List.of(List.of(cell("", -1, -1))),
                        new TableLayout(1, List.of(TableLayout.Column.PLAIN), false, List.of()))
                .orElse(content.block());
    }

    /** The block with other cells and their layout. The result is empty if the tool cannot hold them. */
    public Optional<Block> with(List<List<Cell>> cells, TableLayout newLayout) {
        int count = newLayout.rows() * newLayout.columns();
        return content.ask(
                tool -> Optional.of(tool)
                        .filter(any -> count > 0)
                        .flatMap(BlockTool::grid)
                        .map(grid -> grid.write(content.data(), cells))
                        .filter(data -> tool.fields(data).size() == count)
                        .map(data -> newLayout.storeIn(content.block().withData(data))),
                Optional.<Block>empty());
    }

    /**
     * The merged cells in another arrangement of the table.
     *
     * @param rows for each row of that arrangement, its index in this table or -1
     */
    public List<CellRange> mergesIn(int[] rows, int[] columns) {
        List<CellRange> merges = new ArrayList<>();
        for (CellRange merge : layout.merges()) {
            IntSummaryStatistics down = within(rows, merge.top(), merge.bottom());
            IntSummaryStatistics across = within(columns, merge.left(), merge.right());
            if (down.getCount() > 0 && across.getCount() > 0) {
                merges.add(new CellRange(down.getMin(), across.getMin(), down.getMax() + 1, across.getMax() + 1));
            }
        }
        return merges;
    }

    private static IntSummaryStatistics within(int[] origins, int from, int to) {
        return IntStream.range(0, origins.length)
                .filter(i -> origins[i] >= from && origins[i] < to)
                .summaryStatistics();
    }
}
