package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ItemOutline;

/** Moves items, with their children, one level in or out. */
final class ItemIndents {
    private ItemIndents() {}

    /** Moves the selected items in (1) or out (-1). Returns false if they cannot go there. */
    static boolean indent(Transaction transaction, int by) {
        Optional<ItemRange> units = ItemRange.units(transaction);
        if (units.isEmpty() || !(transaction.selection() instanceof TextSelection selection)) {
            return false;
        }
        ItemRange range = units.get();
        BlockContent list = transaction.content(range.block());
        List<Item> items = list.items();
        int depth = items.get(range.first()).depth();
        if (depth + by < 0 || depth + by >= list.listLevels()) {
            return false;
        }
        if (by > 0 && range.first() == 0) {
            return nestUnderPreviousList(transaction, range);
        }
        if (by > 0 && items.get(range.first() - 1).depth() < depth) {
            return false;
        }
        // The items take the style of their new siblings, unless that would cost one of them its tick.
        int sibling = ItemOutline.previousUpTo(items, range.first(), depth + by);
        boolean adopts = items.get(sibling).depth() == depth + by
                && !list.listStyle().isEmpty()
                && range.of(items).stream().noneMatch(item -> item.depth() == depth && item.checked());
        String style = items.get(sibling).style();
        range.of(items)
                .replaceAll(item -> (adopts && item.depth() == depth ? item.withStyle(style) : item)
                        .withDepth(Math.max(0, item.depth() + by)));
        ListBlocks result = new ListBlocks(transaction, list, items);
        transaction.regroup(range.block(), 1, result.blocks());
        if (selection.isCaret()) {
            // Editor.js puts the caret at the end of the item that it has moved.
            transaction.caret(result.startOf(range.block(), range.first())
                    .at(list.text(range.first()).length()));
        }
        if (result.blocks().size() > 1) {
            ListSeams.closeGap(transaction, range.block() + result.blocks().size());
        }
        return true;
    }

    /** The first items of a list become a sublist of the list right above, and keep their style. */
    private static boolean nestUnderPreviousList(Transaction transaction, ItemRange range) {
        int index = range.block();
        BlockContent list = transaction.content(index);
        if (index == 0
                || list.listStyle().isEmpty()
                || !transaction.content(index - 1).configuredTool().equals(list.configuredTool())) {
            return false;
        }
        BlockContent above = transaction.content(index - 1);
        List<Item> items = list.items();
        List<Item> joined = above.items();
        ListBlocks.withNamedStyles(range.of(items), list.listStyle())
                .forEach(item -> joined.add(item.withDepth(item.depth() + 1)));
        range.of(items).clear();
        List<Block> blocks = new ArrayList<>(List.of(above.withItems(joined)));
        blocks.addAll(new ListBlocks(transaction, list, items).blocks());
        transaction.regroup(index - 1, 2, blocks);
        ListSeams.closeGap(transaction, index);
        return true;
    }
}
