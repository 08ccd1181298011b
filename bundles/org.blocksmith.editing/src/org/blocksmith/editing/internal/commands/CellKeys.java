package org.blocksmith.editing.internal.commands;

import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.internal.shared.CellRange;
import org.blocksmith.tools.internal.shared.TableLayout;

/** Handles Enter, Tab, Shift with the arrows, and the key for a new column, for every tool whose block is a table. */
public final class CellKeys {
    private CellKeys() {}

    /**
     * Enter goes down the column and adds a row at the end. In an empty last row it leaves the table. Tab in the last cell
     * adds a row, unless the last is empty.
     */
    static boolean press(Transaction transaction, Key key) {
        Optional<CellSelection> found =
                key == Key.ENTER || key == Key.TAB ? CellSelection.of(transaction) : Optional.empty();
        if (found.isEmpty() || !(transaction.selection() instanceof TextSelection text)) {
            return false;
        }
        CellSelection cells = found.get();
        TableLayout layout = cells.layout();
        int block = cells.block();
        TableLines lastRow = new TableLines(block, Axis.ROWS, layout.rows() - 1, layout.rows());
        if (key == Key.TAB) {
            boolean adds = cells.content().nextField(text.head().field(), 1) < 0
                    && !isLastRowEmpty(cells)
                    && lastRow.insert(transaction, 1);
            if (adds) {
                CellSelection.select(transaction, block, CellRange.of(layout.rows(), 0));
            }
            return adds;
        }
        boolean atEnd = cells.range().bottom() == layout.rows();
        if (atEnd && layout.rows() > 1 && isLastRowEmpty(cells)) {
            lastRow.delete(transaction);
            transaction.insertDefault(block + 1, RichText.EMPTY);
        } else if (!atEnd || lastRow.insert(transaction, 1)) {
            CellSelection.select(
                    transaction,
                    block,
                    CellRange.of(cells.range().bottom(), cells.range().left()));
        } else {
            transaction.insertDefault(block + 1, RichText.EMPTY);
        }
        return true;
    }

    private static boolean isLastRowEmpty(CellSelection cells) {
        TableLayout layout = cells.layout();
        return IntStream.range(0, layout.columns())
                .allMatch(column -> cells.content()
                        .text(layout.fieldAt(layout.rows() - 1, column))
                        .isEmpty());
    }

    /** Adds as many columns after the selected ones as these are. */
    public static void addColumns(Transaction transaction) {
        CellSelection.of(transaction)
                .ifPresent(cells -> TableLines.of(cells, Axis.COLUMNS).insert(transaction, 1));
    }

    /** Moves the head of the selection by one cell. It stops at the table's edge, so that a held key selects no other text. */
    public static void extend(Transaction transaction, int down, int across) {
        Optional<CellSelection> cells = CellSelection.of(transaction);
        if (cells.isEmpty() || !(transaction.selection() instanceof TextSelection text)) {
            return;
        }
        TableLayout layout = cells.get().layout();
        CellRange head = layout.cellOf(text.head().field());
        int row = down > 0 ? head.bottom() : head.top() + down;
        int column = across > 0 ? head.right() : head.left() + across;
        if (row >= 0 && row < layout.rows() && column >= 0 && column < layout.columns()) {
            Position reached = new Position(cells.get().block(), layout.fieldAt(row, column), Integer.MAX_VALUE);
            transaction.select(new TextSelection(text.anchor(), reached));
        }
    }
}
