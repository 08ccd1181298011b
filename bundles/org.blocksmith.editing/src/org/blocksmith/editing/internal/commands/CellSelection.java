package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.CellRange;
import org.blocksmith.tools.internal.shared.TableLayout;

/** A range of cells in the table at an index. It is the rectangle between the two ends of a text selection. */
public record CellSelection(int block, BlockContent content, TableLayout layout, CellRange range) {
    /** The selected cells, or else the one with the caret. The result is empty unless the selection lies within one table. */
    public static Optional<CellSelection> of(Transaction transaction) {
        return of(transaction, transaction.selection());
    }

    private static Optional<CellSelection> of(Transaction transaction, Selection selection) {
        if (!(selection instanceof TextSelection text) || text.firstBlock() != text.lastBlock()) {
            return Optional.empty();
        }
        BlockContent content = transaction.content(text.firstBlock());
        return content.table()
                .filter(layout -> text.to().field() <= content.lastField())
                .map(layout -> new CellSelection(
                        text.firstBlock(),
                        content,
                        layout,
                        layout.rectangle(text)
                                .orElseGet(() -> layout.cellOf(text.head().field()))));
    }

    /** The cells of a selection that reaches from one cell to another. */
    public static Optional<CellSelection> rectangle(Transaction transaction, Selection selection) {
        return selection instanceof TextSelection text && text.anchor().sameField(text.head())
                ? Optional.empty()
                : of(transaction, selection);
    }

    /** The start of the first cell. */
    Position start() {
        return new Position(block, layout.fieldAt(range.top(), range.left()), 0);
    }

    /** The place from which Up (-1) or Down (1) leaves the cells. As in a spreadsheet, it is in the column where they were begun. */
    public Position edgeBeyond(Position anchor, int direction) {
        int field = layout.fieldAt(
                direction < 0 ? range.top() : range.bottom() - 1,
                layout.cellOf(anchor.field()).left());
        return new Position(
                block, field, direction < 0 ? 0 : content.text(field).length());
    }

    /** The whole text of each cell, in reading order. */
    Stream<SelectedSpan> spans() {
        return layout.textFields(range)
                .mapToObj(field -> new SelectedSpan(
                        content,
                        new Position(block, field, 0),
                        content.text(field),
                        content.text(field).length()));
    }

    /** The plain text of the cells, row by row. */
    List<List<String>> texts() {
        return IntStream.range(range.top(), range.bottom())
                .mapToObj(row -> new CellRange(row, range.left(), row + 1, range.right())
                        .fields(layout.columns())
                        .mapToObj(field -> content.text(field).plainText())
                        .toList())
                .toList();
    }

    /** Selects cells of the table at the index. For a single cell, that is a caret at its end. */
    static void select(Transaction transaction, int block, CellRange range) {
        transaction.content(block).table().ifPresent(layout -> {
            int first = layout.fieldAt(range.top(), range.left());
            Position end =
                    new Position(block, layout.fieldAt(range.bottom() - 1, range.right() - 1), Integer.MAX_VALUE);
            transaction.select(new TextSelection(first == end.field() ? end : new Position(block, first, 0), end));
        });
    }
}
