package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Stretch;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ItemOutline;

/** Handles Enter, Backspace, Delete and Tab for every tool whose block is a list of items. */
final class ItemKeys {
    private ItemKeys() {}

    static boolean press(Transaction transaction, Key key, TextSelection selection) {
        Position at = selection.from();
        BlockContent content = transaction.content(at.block());
        if (key == Key.TAB || key == Key.SHIFT_TAB) {
            // In a list that nests, Tab never means "next field", even where the item cannot move.
            return ItemIndents.indent(transaction, key == Key.TAB ? 1 : -1) || content.listLevels() > 1;
        }
        if (!selection.isCaret()) {
            return false;
        }
        if (key == Key.ENTER) {
            enter(transaction, at);
        } else if (key == Key.BACKSPACE && at.offset() == 0 && at.field() == 0) {
            if (at.block() > 0
                    && !content.isEmpty()
                    && ListSeams.areAlike(transaction.content(at.block() - 1), content)) {
                ListSeams.join(transaction, at.block() - 1);
            } else {
                lift(transaction, at);
            }
        } else if (key == Key.BACKSPACE && at.offset() == 0) {
            Ranges.delete(
                    transaction,
                    new Position(
                            at.block(),
                            at.field() - 1,
                            content.text(at.field() - 1).length()),
                    at);
        } else if (key == Key.DELETE
                && at.offset() == content.text(at.field()).length()
                && at.field() < content.lastField()) {
            Ranges.delete(transaction, at, new Position(at.block(), at.field() + 1, 0));
        } else {
            return false;
        }
        return true;
    }

    private static void enter(Transaction transaction, Position at) {
        BlockContent content = transaction.content(at.block());
        RichText text = content.text(at.field());
        if (text.isEmpty()) {
            if (!ItemIndents.indent(transaction, -1)) {
                lift(transaction, at);
            }
            return;
        }
        splitAt(
                transaction,
                at,
                content.withItemsAround(at.field(), (items, index) -> divide(items, index, text, at.offset())));
    }

    private static void divide(List<Item> items, int index, RichText text, int offset) {
        Item item = items.get(index);
        if (offset == 0) {
            items.add(index, newItemLike(item, RichText.EMPTY));
        } else if (offset == text.length()) {
            // After a parent, the new item is its first child. As its sibling, it would take the children away from it.
            items.add(
                    index + 1,
                    newItemLike(ItemOutline.hasChildren(items, index) ? items.get(index + 1) : item, RichText.EMPTY));
        } else {
            items.set(index, item.withText(text.slice(0, offset)));
            items.add(index + 1, newItemLike(item, text.slice(offset)));
        }
    }

    /** Comparing the items of a long list takes too long for a key, so that is done only if the tool has not divided as asked. */
    private static void splitAt(Transaction transaction, Position at, Block divided) {
        int fields = transaction.content(at.block()).fields().size();
        String text = transaction.text(at).text();
        BlockContent result = transaction.tools().content(divided);
        Position next = new Position(at.block(), at.field() + 1, 0);
        if (result.fields().size() == fields + 1
                && result.text(at.field()).text().equals(text.substring(0, at.offset()))
                && result.text(next.field()).text().equals(text.substring(at.offset()))) {
            Position start = Position.startOf(at.block());
            transaction.rearrange(
                    at.block(),
                    divided,
                    List.of(new Stretch(start, at, start), new Stretch(at, Position.startOf(at.block() + 1), next)));
            transaction.caret(next);
        } else {
            transaction.insertAt(at, List.of(divided), next);
        }
    }

    /** An unchecked item with the depth and the style of another. */
    static Item newItemLike(Item model, RichText text) {
        return Item.of(text, model.depth()).withStyle(model.style());
    }

    /** Turns the item into a default block, between what remains of the list. */
    private static void lift(Transaction transaction, Position at) {
        BlockContent content = transaction.content(at.block());
        List<Item> items = content.items();
        List<Block> blocks =
                new ArrayList<>(new ListBlocks(transaction, content, items.subList(0, at.field())).blocks());
        int lifted = at.block() + blocks.size();
        blocks.add(transaction.tools().createDefault(content.text(at.field())));
        ListBlocks rest = new ListBlocks(transaction, content, items.subList(at.field() + 1, items.size()));
        blocks.addAll(at.field() > 0 ? rest.copies() : rest.blocks());
        transaction.regroup(at.block(), 1, blocks);
        transaction.caret(Position.startOf(lifted));
    }
}
