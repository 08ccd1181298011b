package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.CellRange;
import org.blocksmith.tools.internal.shared.TableLayout;

/** Sorts the rows of a table by one column. */
public final class TableSorting {
    private TableSorting() {}

    /** Rows that merged cells tie together, from {@code first} up to {@code end}. They are sorted as one, by their first row. */
    private record Band(int first, int end, SortKey key) {}

    /**
     * Sorts the selected rows if there are several, and else all. A heading row stays at the top, rows with an empty cell go to
     * the end, and equal rows keep their order.
     */
    public static void sort(Transaction transaction, int block, int column, boolean descending) {
        BlockContent content = transaction.content(block);
        content.table().filter(layout -> column < layout.columns()).ifPresent(layout -> {
            Optional<CellRange> selected = CellSelection.rectangle(transaction, transaction.selection())
                    .filter(cells -> cells.block() == block)
                    .map(CellSelection::range);
            CellRange scope = selected.filter(range -> range.rows() > 1).orElse(new CellRange(0, 0, layout.rows(), 1));
            List<Band> bands = bands(content, layout, column);
            int from = content.hasHeadingRow() ? Math.max(1, scope.top()) : scope.top();
            List<Band> sorted = bands.subList(
                    (int) bands.stream().filter(band -> band.first < from).count(), (int) bands.stream()
                            .filter(band -> band.first < Math.max(from, scope.bottom()))
                            .count());
            sorted.sort(Comparator.comparing((Band band) -> band.key.isEmpty())
                    .thenComparing(
                            Band::key,
                            descending ? Comparator.<SortKey>reverseOrder() : Comparator.<SortKey>naturalOrder()));
            TableDraft draft = new TableDraft(content, layout);
            draft.rearrange(
                    Axis.ROWS,
                    bands.stream()
                            .flatMap(band -> TableDraft.Line.kept(band.first, band.end).stream())
                            .toList());
            if (draft.commit(transaction, block)) {
                selected.ifPresent(range -> CellSelection.select(transaction, block, range));
            }
        });
    }

    private static List<Band> bands(BlockContent content, TableLayout layout, int column) {
        BitSet tiedToPrevious = new BitSet();
        layout.merges().forEach(merge -> tiedToPrevious.set(merge.top() + 1, merge.bottom()));
        List<SortKey> keys = SortKey.of(
                IntStream.range(0, layout.rows())
                        .mapToObj(
                                row -> content.text(layout.fieldAt(row, column)).text())
                        .toList(),
                Locale.getDefault());
        List<Band> bands = new ArrayList<>();
        for (int row = 0; row < layout.rows(); row = tiedToPrevious.nextClearBit(row + 1)) {
            bands.add(new Band(row, tiedToPrevious.nextClearBit(row + 1), keys.get(row)));
        }
        return bands;
    }
}
