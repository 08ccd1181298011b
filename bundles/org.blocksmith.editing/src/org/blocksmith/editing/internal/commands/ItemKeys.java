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

/** Handles Enter, Backspace, Delete and Tab for every tool whose block is a list of items. */
final class ItemKeys {

    private ItemKeys() {}

    static boolean press(Transaction transaction, Key key, TextSelection selection) {
        Position at = selection.from();
        BlockContent content = transaction.content(at.block());
        if (key == Key.TAB || key == Key.SHIFT_TAB) {
            return indent(transaction, selection, key == Key.TAB ? 1 : -1);
        }
        if (!selection.isCaret()) {
            return false;
        }
        if (key == Key.ENTER) {
            enter(transaction, at);
        } else if (key == Key.BACKSPACE && at.offset() == 0 && at.field() == 0) {
            lift(transaction, at);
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
            if (!indent(transaction, TextSelection.caret(at), -1)) {
                lift(transaction, at);
            }
            return;
        }
        List<Item> items = content.items();
        Item item = items.get(at.field());
        if (at.offset() == 0) {
            items.add(at.field(), Item.of(RichText.EMPTY, item.depth()));
        } else {
            items.set(at.field(), at.offset() == text.length() ? item : item.withText(text.slice(0, at.offset())));
            items.add(at.field() + 1, Item.of(text.slice(at.offset()), item.depth()));
        }
        Position next = new Position(at.block(), at.field() + 1, 0);
        transaction.insertAt(at, List.of(content.withItems(items)), next);
    }

    /** Turns the item into a default block, between what remains of the list. */
    private static void lift(Transaction transaction, Position at) {
        BlockContent content = transaction.content(at.block());
        List<Item> items = content.items();
        List<Block> blocks = new ArrayList<>();
        if (at.field() > 0) {
            blocks.add(content.withItems(items.subList(0, at.field())));
        }
        int lifted = at.block() + blocks.size();
        blocks.add(transaction.tools().createDefault(content.text(at.field())));
        if (at.field() < content.lastField()) {
            Block rest = content.withItems(items.subList(at.field() + 1, items.size()));
            blocks.add(at.field() > 0 ? rest.copy() : rest);
        }
        transaction.regroup(at.block(), 1, blocks);
        transaction.caret(Position.startOf(lifted));
    }

    /** Moves the selected items, with their children, one level in or out. */
    private static boolean indent(Transaction transaction, TextSelection selection, int by) {
        BlockContent content = transaction.content(selection.firstBlock());
        List<Item> items = content.items();
        int first = selection.from().field();
        int last = selection.to().field();
        if (last >= items.size()
                || items.get(first).depth() + by
                        >= content.ask(tool -> tool.items().orElseThrow().levels(), 1)) {
            return false;
        }
        int depth = items.get(first).depth();
        if (by < 0 ? depth == 0 : first == 0 || items.get(first - 1).depth() < depth) {
            return false;
        }
        int shallowest = items.subList(first, last + 1).stream()
                .mapToInt(Item::depth)
                .min()
                .orElse(0);
        for (int i = first; i < items.size() && (i <= last || items.get(i).depth() > shallowest); i++) {
            items.set(i, items.get(i).withDepth(Math.max(0, items.get(i).depth() + by)));
        }
        transaction.regroup(selection.firstBlock(), 1, List.of(content.withItems(items)));
        if (selection.isCaret()) {
            // Editor.js puts the caret at the end of the item that it has moved.
            transaction.caret(selection.head().at(content.text(first).length()));
        }
        return true;
    }
}
