package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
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
        List<Item> items = content.items();
        Item item = items.get(at.field());
        if (at.offset() == 0) {
            items.add(at.field(), newItemLike(item, RichText.EMPTY));
        } else if (at.offset() == text.length()) {
            // After a parent, the new item is its first child. As its sibling, it would take the children away from it.
            items.add(
                    at.field() + 1,
                    newItemLike(
                            ItemOutline.hasChildren(items, at.field()) ? items.get(at.field() + 1) : item,
                            RichText.EMPTY));
        } else {
            items.set(at.field(), item.withText(text.slice(0, at.offset())));
            items.add(at.field() + 1, newItemLike(item, text.slice(at.offset())));
        }
        transaction.insertAt(at, List.of(content.withItems(items)), new Position(at.block(), at.field() + 1, 0));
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
