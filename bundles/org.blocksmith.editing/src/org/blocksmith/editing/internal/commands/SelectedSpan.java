package org.blocksmith.editing.internal.commands;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.mapping.FieldEdit;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockContent;

/** The part of one text field that a selection covers. */
public record SelectedSpan(BlockContent content, Position start, RichText text, int end) {

    /** The selection's spans in reading order, made as they are asked for. */
    public static Stream<SelectedSpan> all(Transaction transaction) {
        return in(transaction, transaction.selection());
    }

    /** The selected text, with a line for each field. */
    public static RichText text(Transaction transaction) {
        return RichText.join("\n", all(transaction).map(SelectedSpan::selected).toList());
    }

    /** The spans of any selection in the transaction's document. Within a table, they are the whole cells of its rectangle. */
    public static Stream<SelectedSpan> in(Transaction transaction, Selection selection) {
        return CellSelection.rectangle(transaction, selection)
                .map(CellSelection::spans)
                .orElseGet(() -> inReadingOrder(transaction, selection));
    }

    /** The spans of all text from one position up to another, also within a table. */
    static Stream<SelectedSpan> between(Transaction transaction, Position from, Position to) {
        return inReadingOrder(transaction, new TextSelection(from, to));
    }

    private static Stream<SelectedSpan> inReadingOrder(Transaction transaction, Selection selection) {
        return blocks(transaction, selection)
                .boxed()
                .flatMap(index -> inBlock(transaction.content(index), index, selection));
    }

    /** The indexes of the blocks that the selection reaches, with those inside a container that is selected as a block. */
    static IntStream blocks(Transaction transaction, Selection selection) {
        return IntStream.range(
                selection.firstBlock(),
                selection instanceof BlockSelection
                        ? transaction.tree().after(selection.lastBlock())
                        : selection.lastBlock() + 1);
    }

    private static Stream<SelectedSpan> inBlock(BlockContent content, int index, Selection selection) {
        Position from = selection instanceof TextSelection text && text.firstBlock() == index
                ? text.from()
                : Position.startOf(index);
        Position to = selection instanceof TextSelection text && text.lastBlock() == index
                ? text.to()
                : new Position(index, Integer.MAX_VALUE, 0);
        return IntStream.rangeClosed(from.field(), Math.min(to.field(), content.lastField()))
                .mapToObj(field -> {
                    RichText text = content.text(field);
                    return new SelectedSpan(
                            content,
                            new Position(
                                    index, field, field == from.field() ? Math.min(from.offset(), text.length()) : 0),
                            text,
                            field == to.field() ? Math.min(to.offset(), text.length()) : text.length());
                });
    }

    /** The edit that deletes the span's text. */
    FieldEdit deletion() {
        return FieldEdit.replacing(text, start, end, RichText.EMPTY);
    }

    public Field field() {
        return content.fields().get(start.field());
    }

    public RichText selected() {
        return text.slice(start.offset(), end);
    }

    public boolean isEmpty() {
        return start.offset() == end;
    }
}
