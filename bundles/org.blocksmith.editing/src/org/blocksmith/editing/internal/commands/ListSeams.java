package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.SublistTune;

/** Divides a list into several blocks, and joins neighbouring lists into one. */
final class ListSeams {
    private ListSeams() {}

    /** Makes the item and all after it a list of their own. Returns the index of the block that then begins with the item. */
    static int divide(Transaction transaction, int block, int item) {
        BlockContent list = transaction.content(block);
        List<Item> items = list.items();
        if (item <= 0 || item >= items.size()) {
            return item <= 0 ? block : block + 1;
        }
        List<Block> parts = new ArrayList<>(List.of(list.withItems(items.subList(0, item))));
        parts.addAll(new ListBlocks(transaction, list, items.subList(item, items.size())).copies());
        transaction.regroup(block, 1, parts);
        return block + 1;
    }

    /**
     * Divides the lists at the two ends of a text selection, so that the selected items and their children are whole blocks.
     * Returns those blocks.
     */
    static BlockSelection isolate(Transaction transaction) {
        Selection selection = transaction.selection();
        int first = selection.firstBlock();
        int last = selection.lastBlock();
        if (!(selection instanceof TextSelection text)) {
            return new BlockSelection(first, last);
        }
        if (last > first
                && text.to().equals(Position.startOf(last))
                && !transaction.content(last).isEmpty()) {
            // Whole lines are selected, up to the start of the next block.
            last--;
        }
        Optional<ItemRange> head = ItemRange.in(transaction, first);
        Optional<ItemRange> tail = ItemRange.in(transaction, last);
        if (tail.isPresent()) {
            divide(
                    transaction,
                    last,
                    tail.get().withChildren(transaction.content(last).items()).end());
        }
        int following = transaction.document().size() - last;
        if (head.isPresent()) {
            first = divide(transaction, first, head.get().first());
        }
        return new BlockSelection(first, transaction.document().size() - following);
    }

    private static boolean areLists(BlockContent one, BlockContent other) {
        return one.itemList().isPresent() && one.configuredTool().equals(other.configuredTool());
    }

    /** Whether the second block goes on with the list of the first, and has no setting that joining them would lose. */
    static boolean continues(BlockContent list, BlockContent following) {
        return areLists(list, following)
                && settings(list).equals(settings(following))
                && list.ask(tool -> tool.items().orElseThrow().continues(list.data(), following.data()), false);
    }

    private static JsonObject settings(BlockContent list) {
        return SublistTune.removed(list.block()).tunes().without(CommentTune.NAME);
    }

    /** Whether both blocks are lists of one tool and one style. */
    static boolean areAlike(BlockContent list, BlockContent following) {
        return areLists(list, following)
                && (list.listStyle().isEmpty()
                        ? continues(list, following)
                        : list.listStyle().equals(following.listStyle()));
    }

    /** Joins the block at the index with the one before it, if the two are one list that something had kept apart. */
    static void closeGap(Transaction transaction, int index) {
        if (index > 0
                && index < transaction.document().size()
                && continues(transaction.content(index - 1), transaction.content(index))) {
            join(transaction, index - 1);
        }
    }

    /** Closes the gaps on both sides of a run of blocks. */
    static void closeGapsAround(Transaction transaction, int first, int last) {
        closeGap(transaction, last + 1);
        closeGap(transaction, first);
    }

    /** Appends the items of the next list to the one at the index. */
    static void join(Transaction transaction, int index) {
        if (transaction.selection() instanceof BlockSelection blocks
                && (blocks.firstBlock() == index + 1 || blocks.lastBlock() == index)
                && transaction.content(blocks.firstBlock()).hasText()
                && transaction.content(blocks.lastBlock()).hasText()) {
            // Only one of the two is selected, and the selection must not grow to take in the other.
            transaction.select(new TextSelection(
                    Position.startOf(blocks.firstBlock()),
                    transaction.content(blocks.lastBlock()).end(blocks.lastBlock())));
        }
        BlockContent list = transaction.content(index);
        List<Item> items = list.items();
        items.addAll(transaction.content(index + 1).items());
        transaction.regroup(index, 2, List.of(list.withItems(items)));
    }
}
