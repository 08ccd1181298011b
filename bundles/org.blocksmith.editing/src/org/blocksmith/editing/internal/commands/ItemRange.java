package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Optional;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ItemOutline;

/** Neighbouring items of the list at an index, from {@code first} up to {@code end}. */
public record ItemRange(int block, int first, int end) {
    /** The items that the selection touches, if it is one of text within one list. */
    public static Optional<ItemRange> selected(Transaction transaction) {
        return transaction.selection() instanceof TextSelection text && text.firstBlock() == text.lastBlock()
                ? in(transaction, text.firstBlock())
                : Optional.empty();
    }

    /**
     * The items of one block that the selection touches, if that block is a list. A selection of whole lines ends at the start
     * of the next item, which is then no part of it.
     */
    static Optional<ItemRange> in(Transaction transaction, int block) {
        BlockContent content = transaction.content(block);
        if (content.itemList().isEmpty() || !content.hasText()) {
            return Optional.empty();
        }
        int first = 0;
        int end = content.fields().size();
        if (transaction.selection() instanceof TextSelection text) {
            Position to = text.to();
            first = text.firstBlock() == block ? text.from().field() : first;
            end = to.block() != block
                    ? end
                    : to.offset() == 0 && !to.sameField(text.from()) ? to.field() : to.field() + 1;
        }
        return first < end ? Optional.of(new ItemRange(block, first, end)) : Optional.empty();
    }

    /** The selected items with all their children, which is what the commands for a block act on while the caret is in a list. */
    public static Optional<ItemRange> units(Transaction transaction) {
        return selected(transaction)
                .map(range ->
                        range.withChildren(transaction.content(range.block).items()));
    }

    /** This range with the children of its items, given all items of the list. */
    public ItemRange withChildren(List<Item> items) {
        return new ItemRange(block, first, ItemOutline.nextUpTo(items, end, leastDepth(items)));
    }

    int leastDepth(List<Item> items) {
        return of(items).stream().mapToInt(Item::depth).min().orElse(0);
    }

    /** The part of the list's items that lies in this range. Changes to it change the list. */
    List<Item> of(List<Item> items) {
        return items.subList(first, end);
    }

    int size() {
        return end - first;
    }

    /** Whether the range is its whole list. */
    boolean isAll(Transaction transaction) {
        return size() == transaction.content(block).fields().size();
    }

    /** The selection of all text in the range. */
    public TextSelection text(Transaction transaction) {
        return new TextSelection(
                new Position(block, first, 0),
                new Position(
                        block, end - 1, transaction.content(block).text(end - 1).length()));
    }
}
