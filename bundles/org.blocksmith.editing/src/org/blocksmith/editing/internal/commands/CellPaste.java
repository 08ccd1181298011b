package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Limits;
import org.blocksmith.model.RichText;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.Cell;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.CellRange;

/** Fills cells from a pasted range, beginning at the first selected cell. The table grows where the range needs it. */
public final class CellPaste {
    private CellPaste() {}

    /** A pasted range: its size, the text at each row and column, and its merged cells. */
    private record Source(int rows, int columns, BiFunction<Integer, Integer, RichText> text, List<CellRange> merges) {}

    /** Returns false, with nothing changed, unless the selection lies in a table that can take the blocks as a range. */
    static boolean blocks(Transaction transaction, List<Block> blocks) {
        Optional<CellSelection> cells = CellSelection.of(transaction);
        if (cells.isEmpty() || blocks.size() != 1) {
            return false;
        }
        BlockContent pasted = transaction.tools().content(blocks.get(0));
        String type = cells.get().content().block().type();
        BlockCleaner cleaner = transaction.cleaner();
        UnaryOperator<RichText> clean = text -> pasted.block().type().equals(type) ? text : cleaner.enter(text, type);
        return pasted.table()
                .filter(layout -> layout.rows() > 0
                        && fill(
                                transaction,
                                cells.get(),
                                new Source(
                                        layout.rows(),
                                        layout.columns(),
                                        (row, column) -> clean.apply(pasted.text(row * layout.columns() + column)),
                                        layout.merges())))
                .isPresent();
    }

    /**
     * The same for plain text. Text with a tab is a range. So are several lines, as one column, if they replace selected cells,
     * fall on empty ones, or end with a line break as those from a spreadsheet do. Other lines are prose for one cell.
     */
    public static boolean text(Transaction transaction, String pasted) {
        Optional<CellSelection> cells = CellSelection.of(transaction);
        if (cells.isEmpty()) {
            return false;
        }
        String text = Typing.withoutControls(pasted);
        List<List<String>> rows = TabSeparated.read(text);
        int columns = rows.stream().mapToInt(List::size).max().orElse(0);
        boolean isRange = columns > 1
                || text.endsWith("\n")
                || CellSelection.rectangle(transaction, transaction.selection()).isPresent()
                || rows.size() > 1 && isEmptyBelow(cells.get(), rows.size());
        return isRange
                && !rows.isEmpty()
                && fill(
                        transaction,
                        cells.get(),
                        new Source(
                                rows.size(),
                                columns,
                                (row, column) -> RichText.of(
                                        column < rows.get(row).size()
                                                ? rows.get(row).get(column)
                                                : ""),
                                List.of()));
    }

    private static boolean isEmptyBelow(CellSelection cells, int count) {
        int top = cells.range().top();
        return IntStream.range(top, Math.min(cells.layout().rows(), top + count))
                .allMatch(row -> cells.content()
                        .text(cells.layout().fieldAt(row, cells.range().left()))
                        .isEmpty());
    }

    private static boolean fill(Transaction transaction, CellSelection cells, Source source) {
        CellRange selected = cells.range();
        boolean isRectangle =
                CellSelection.rectangle(transaction, transaction.selection()).isPresent();
        CellRange one = new CellRange(0, 0, source.rows, source.columns);
        if (!isRectangle && (!one.isMultiple() || source.merges.contains(one))) {
            Typing.insert(transaction, source.text.apply(0, 0));
            return true;
        }
        // As in a spreadsheet, a range is repeated over a selection that is a multiple of it.
        boolean repeats = isRectangle && selected.rows() % source.rows == 0 && selected.columns() % source.columns == 0;
        CellRange area = repeats ? selected : one.shifted(selected.top(), selected.left());
        if ((long) Math.max(area.bottom(), cells.layout().rows())
                        * Math.max(area.right(), cells.layout().columns())
                > Limits.TABLE_CELLS) {
            return false;
        }
        TableDraft draft = new TableDraft(cells.content(), cells.layout());
        draft.growTo(area.bottom(), area.right());
        draft.merges().removeIf(area::intersects);
        for (int row = 0; row < area.rows(); row++) {
            for (int column = 0; column < area.columns(); column++) {
                int down = area.top() + row;
                int across = area.left() + column;
                draft.set(down, across, Cell.of(source.text.apply(row % source.rows, column % source.columns)));
                if (row % source.rows == 0 && column % source.columns == 0) {
                    source.merges.forEach(merge -> draft.merges().add(merge.shifted(down, across)));
                }
            }
        }
        boolean done = draft.commit(transaction, cells.block());
        if (done) {
            CellSelection.select(transaction, cells.block(), area);
        }
        return done;
    }
}
