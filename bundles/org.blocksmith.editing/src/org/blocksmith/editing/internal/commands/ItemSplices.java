package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ItemOutline;

/** Puts whole items into a list, and takes them out. No other item changes, unless it loses its parent. */
final class ItemSplices {
    private ItemSplices() {}

    /** Inserts the items before the one at {@code gap}. Returns a function that finds the start of each of them. */
    static IntFunction<Position> insert(Transaction transaction, int block, int gap, List<Item> added) {
        BlockContent list = transaction.content(block);
        List<Item> items = list.items();
        items.addAll(gap, added);
        ListBlocks result = new ListBlocks(transaction, list, items);
        transaction.splice(
                result.blocks(),
                TextSelection.caret(new Position(block, gap, 0)),
                new TextSelection(result.startOf(block, gap), result.startOf(block, gap + added.size())));
        return item -> result.startOf(block, gap + item);
    }

    /** Removes the items, and their list if it has no others. */
    static void remove(Transaction transaction, ItemRange range) {
        BlockContent list = transaction.content(range.block());
        List<Item> items = list.items();
        range.of(items).clear();
        if (items.isEmpty()) {
            transaction.remove(range.block());
            return;
        }
        ListBlocks result = new ListBlocks(transaction, list, items);
        transaction.splice(
                result.blocks(),
                new TextSelection(
                        new Position(range.block(), range.first(), 0), new Position(range.block(), range.end(), 0)),
                TextSelection.caret(result.startOf(range.block(), range.first())));
    }

    /**
     * Makes items from one list fit to stand in another, or elsewhere in the same, with the outermost of them at a depth.
     * They take the style that is given, and so do those of their children that had the same style as they. Items with boxes keep
     * those. The result is empty if the target cannot show them.
     *
     * @param style the style to take, which is empty if the items keep their own
     */
    static Optional<List<Item>> fitted(
            BlockContent source, List<Item> items, BlockContent target, int depth, String style) {
        boolean styled =
                !target.listStyle().isEmpty() && source.configuredTool().equals(target.configuredTool());
        List<Item> levelled = ItemOutline.level(ListBlocks.withNamedStyles(items, source.listStyle()));
        Item first = levelled.get(0);
        Item restyled = first.withStyle(target.listStyle().isEmpty() ? "" : style);
        if (!styled) {
            boolean losesBoxes = !target.hasBox(restyled) && levelled.stream().anyMatch(source::hasBox);
            return losesBoxes
                    ? Optional.empty()
                    : Optional.of(levelled.stream()
                            .map(item -> item.withStyle(restyled.style()).withDepth(item.depth() + depth))
                            .toList());
        }
        boolean keeps = style.isEmpty() || source.hasBox(first) && !target.hasBox(restyled);
        return Optional.of(levelled.stream()
                .map(item -> (keeps || !item.style().equals(first.style()) ? item : item.withStyle(style))
                        .withDepth(item.depth() + depth))
                .toList());
    }

    /**
     * The style of the items that one at this gap and depth would have as its siblings. It is empty if it would have none.
     */
    static String siblingStyle(BlockContent list, List<Item> items, int gap, int depth) {
        return IntStream.of(ItemOutline.previousUpTo(items, gap, depth), ItemOutline.nextUpTo(items, gap, depth))
                .filter(index ->
                        index >= 0 && index < items.size() && items.get(index).depth() == depth)
                .mapToObj(index -> styleOf(list, items.get(index)))
                .findFirst()
                .orElse("");
    }

    /** The name of the item's own style, or else that of its list's. */
    static String styleOf(BlockContent list, Item item) {
        return item.style().isEmpty() ? list.listStyle() : item.style();
    }
}
