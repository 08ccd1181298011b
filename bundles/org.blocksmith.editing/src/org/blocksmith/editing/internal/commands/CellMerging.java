package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Stretch;
import org.blocksmith.tools.Cell;
import org.blocksmith.tools.internal.shared.CellRange;

/** Merges the selected cells into one, and splits merged cells again. */
public final class CellMerging {
    private CellMerging() {}

    /**
     * The texts of the cells follow one another in the first. A space stands between them, because Editor.js drops a line break
     * in a cell and would run the words together.
     */
    public static void merge(Transaction transaction) {
        CellSelection.rectangle(transaction, transaction.selection()).ifPresent(cells -> {
            List<SelectedSpan> filled =
                    cells.spans().filter(span -> !span.isEmpty()).toList();
            List<Stretch> moved = new ArrayList<>();
            int offset = 0;
            for (SelectedSpan span : filled) {
                moved.add(new Stretch(
                        span.start(), span.start().at(span.end()), cells.start().at(offset)));
                offset += span.end() + 1;
            }
            CellRange range = cells.range();
            int columns = cells.layout().columns();
            TableDraft draft = new TableDraft(cells.content(), cells.layout());
            range.fields(columns)
                    .forEach(field -> draft.set(field / columns, field % columns, Cell.of(RichText.EMPTY)));
            draft.set(
                    range.top(),
                    range.left(),
                    Cell.of(RichText.join(
                            " ", filled.stream().map(SelectedSpan::text).toList())));
            draft.merges().removeIf(range::intersects);
            draft.merges().add(range);
            if (draft.commit(transaction, cells.block(), moved)) {
                CellSelection.select(transaction, cells.block(), range);
            }
        });
    }

    /** Whether any selected cell is a merged one. */
    public static boolean canSplit(CellSelection cells) {
        return cells.layout().merges().stream().anyMatch(cells.range()::intersects);
    }

    /** The text of each merged cell stays in its first cell. */
    public static void split(Transaction transaction) {
        CellSelection.of(transaction)
                .ifPresent(cells -> TableSettings.change(
                        transaction,
                        cells.block(),
                        layout -> layout.withMerges(layout.merges().stream()
                                .filter(merge -> !merge.intersects(cells.range()))
                                .toList())));
    }
}
