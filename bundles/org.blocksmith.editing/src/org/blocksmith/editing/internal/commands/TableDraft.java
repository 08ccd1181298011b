package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Limits;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Stretch;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Cell;
import org.blocksmith.tools.CellGrid;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.CellRange;
import org.blocksmith.tools.internal.shared.TableLayout;

/** A working copy of a table's cells and layout. A command changes it, and then has the tool write it as one step. */
final class TableDraft {
    private static final Cell BLANK = Cell.of(RichText.EMPTY);

    private final BlockContent content;
    private List<List<Cell>> rows = new ArrayList<>();
    private List<TableLayout.Column> columns;
    private List<CellRange> merges;
    private boolean headingColumn;
    private boolean dropsHeadingRow;

    /** A row or column of the new table: the old one with the index {@code source}, a copy of that, or a blank one. */
    record Line(int source, boolean copy) {
        static final Line BLANK = new Line(-1, false);

        /** The old lines from one index up to another, in a list that may be changed. */
        static List<Line> kept(int first, int end) {
            return IntStream.range(first, end)
                    .mapToObj(index -> new Line(index, false))
                    .collect(Collectors.toList());
        }
    }

    TableDraft(BlockContent content, TableLayout layout) {
        this.content = content;
        columns = layout.columnSettings();
        merges = new ArrayList<>(layout.merges());
        headingColumn = layout.hasHeadingColumn();
        for (int row = 0; row < layout.rows(); row++) {
            List<Cell> cells = new ArrayList<>(columns.size());
            for (int field = row * columns.size(); cells.size() < columns.size(); field++) {
                cells.add(new Cell(
                        content.stored(field), content.fields().get(field).format(), field));
            }
            rows.add(cells);
        }
    }

    void set(int row, int column, Cell cell) {
        rows.get(row).set(column, cell);
    }

    /** The merged cells, in a list that may be changed. */
    List<CellRange> merges() {
        return merges;
    }

    /** Adds blank rows and columns until the table has at least so many. */
    void growTo(int rowCount, int columnCount) {
        rearrange(Axis.COLUMNS, withBlanks(columns.size(), columnCount));
        rearrange(Axis.ROWS, withBlanks(rows.size(), rowCount));
    }

    private static List<Line> withBlanks(int count, int wanted) {
        List<Line> lines = Line.kept(0, count);
        lines.addAll(Collections.nCopies(Math.max(0, wanted - count), Line.BLANK));
        return lines;
    }

    /** Keeps only the range. Its first row and column are headings only if they were before. */
    void crop(CellRange range) {
        rearrange(Axis.ROWS, Line.kept(range.top(), range.bottom()));
        rearrange(Axis.COLUMNS, Line.kept(range.left(), range.right()));
        headingColumn &= range.left() == 0;
        dropsHeadingRow = range.top() > 0;
    }

    /** Gives the table these rows or columns, in this order. Merged cells grow, shrink and move with them. */
    void rearrange(Axis axis, List<Line> order) {
        int width = axis == Axis.ROWS ? columns.size() : rows.size();
        List<List<Cell>> old = axis == Axis.ROWS ? rows : transposed(rows, columns.size());
        List<List<Cell>> lines = new ArrayList<>(order.size());
        for (Line line : order) {
            List<Cell> cells =
                    new ArrayList<>(line.source() < 0 ? Collections.nCopies(width, BLANK) : old.get(line.source()));
            if (line.copy()) {
                cells.replaceAll(cell -> new Cell(cell.stored(), cell.format(), Cell.NEW));
            }
            lines.add(cells);
        }
        MergeMover mover = new MergeMover(old, lines, order);
        merges = merges.stream()
                .flatMap(merge -> mover.move(axis.asRows(merge)).stream())
                .map(axis::asRows)
                .collect(Collectors.toList());
        rows = axis == Axis.ROWS ? lines : transposed(lines, width);
        if (axis == Axis.COLUMNS) {
            List<TableLayout.Column> settings = columns;
            columns = order.stream()
                    .map(line -> line.source() < 0 ? TableLayout.Column.PLAIN : settings.get(line.source()))
                    .toList();
        }
    }

    private static List<List<Cell>> transposed(List<List<Cell>> lines, int width) {
        return IntStream.range(0, width)
                .<List<Cell>>mapToObj(
                        index -> lines.stream().map(line -> line.get(index)).collect(Collectors.toList()))
                .toList();
    }

    /** The block with this table. The result is empty if the table is too large, or if the tool cannot have its size. */
    Optional<Block> write(Transaction transaction) {
        if ((long) rows.size() * columns.size() > Limits.TABLE_CELLS
                || !Axis.ROWS.allows(content, rows.size())
                || !Axis.COLUMNS.allows(content, columns.size())) {
            return Optional.empty();
        }
        JsonObject data = content.ask(
                tool -> {
                    CellGrid grid = tool.grid().orElseThrow();
                    JsonObject written = grid.write(content.data(), rows);
                    return dropsHeadingRow ? grid.withoutHeadingRow(written) : written;
                },
                content.data());
        Block block = new TableLayout(rows.size(), columns, headingColumn, merges)
                .storeIn(content.block().withData(data));
        return transaction
                .tools()
                .content(block)
                .table()
                .filter(layout -> layout.rows() == rows.size() && layout.columns() == columns.size())
                .map(layout -> block);
    }

    /** Puts the table in the place of the block at the index. Returns false, with nothing changed, if it cannot be written. */
    boolean commit(Transaction transaction, int index) {
        return commit(transaction, index, List.of());
    }

    /** The same, for a command that has also moved text from one cell into another. */
    boolean commit(Transaction transaction, int index, List<Stretch> movedText) {
        Optional<Block> block = write(transaction);
        block.ifPresent(written -> transaction.rearrange(
                index,
                written,
                Stream.concat(keptCells(index).stream(), movedText.stream()).toList()));
        return block.isPresent();
    }

    /** Cells that were neighbours and still are share a stretch, so that a long table needs few. */
    private List<Stretch> keptCells(int index) {
        int[] origins =
                rows.stream().flatMap(List::stream).mapToInt(Cell::origin).toArray();
        List<Stretch> kept = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= origins.length; next++) {
            if (origins[first] == Cell.NEW || next == origins.length || origins[next] != origins[next - 1] + 1) {
                if (origins[first] != Cell.NEW) {
                    kept.add(new Stretch(
                            new Position(index, origins[first], 0),
                            new Position(index, origins[next - 1] + 1, 0),
                            new Position(index, first, 0)));
                }
                first = next;
            }
        }
        return kept;
    }
}
