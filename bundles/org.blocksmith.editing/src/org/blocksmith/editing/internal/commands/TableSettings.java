package org.blocksmith.editing.internal.commands;

import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.TableLayout;

/** Changes how a table is shown, which touches only its tune. */
public final class TableSettings {
    private TableSettings() {}

    /** Stores the layout that the function makes of the present one, in the table at the index. */
    public static void change(Transaction transaction, int index, UnaryOperator<TableLayout> change) {
        BlockContent content = transaction.content(index);
        content.table()
                .ifPresent(layout -> transaction.set(index, change.apply(layout).storeIn(content.block())));
    }

    public static void align(Transaction transaction, TableLines columns, TextLook.Align align) {
        change(
                transaction,
                columns.block(),
                layout -> layout.withColumns(
                        columns.first(),
                        columns.end(),
                        index -> new TableLayout.Column(layout.column(index).width(), align)));
    }

    /** Gives each of the columns the width that the function has for its index. With 0, the content decides again. */
    public static void setWidths(Transaction transaction, TableLines columns, IntUnaryOperator width) {
        change(transaction, columns.block(), layout -> withWidths(layout, columns.first(), columns.end(), width));
    }

    /** The layout with new widths for the columns from one index up to another. */
    public static TableLayout withWidths(TableLayout layout, int first, int end, IntUnaryOperator width) {
        return layout.withColumns(
                first,
                end,
                index -> new TableLayout.Column(
                        Math.min(TableLayout.WIDEST, width.applyAsInt(index)),
                        layout.column(index).align()));
    }
}
