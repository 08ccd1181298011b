package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.state.BlockRange;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Limits;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Markers;
import org.blocksmith.tools.internal.shared.Unfolding;

/** What commands need in order to work in and around containers. */
public final class Containers {
    private Containers() {}

    /** Where a new block goes that is to follow the selection. Below the text of an open container, that is inside it. */
    public static int below(Transaction transaction) {
        int last = transaction.selection().lastBlock();
        return transaction.selection() instanceof TextSelection
                        && transaction.visibility().isOpen(last)
                ? last + 2
                : transaction.tree().after(last);
    }

    /** Runs a command that brings blocks to a gap. If that is in an empty slot, they take the filler's place. */
    public static void arriving(Transaction transaction, int gap, Runnable command) {
        int slot = transaction.tree().slotOf(gap);
        Optional<String> filler = transaction.tree().isFiller(slot + 1)
                ? Optional.of(transaction.document().block(slot + 1).id())
                : Optional.empty();
        command.run();
        int index = filler.map(transaction.document()::indexOf).orElse(-1);
        if (index >= 0 && !transaction.tree().isFiller(index)) {
            transaction.remove(index);
        }
    }

    /** Copies of stored blocks in the form that they take in the tree at the index. The blocks have new ids already. */
    static List<Block> copies(Transaction transaction, List<Block> stored, int index) {
        List<Block> unfolded = transaction.unfold(stored, index);
        ConfiguredTools tools = transaction.tools();
        return unfolded == stored
                ? stored
                : unfolded.stream()
                        .map(block -> tools.slots(block.type()).isEmpty()
                                ? block
                                : tools.content(block).ask(tool -> block.withData(tool.forCopy(block.data())), block))
                        .toList();
    }

    /** Whether the blocks may go to the gap without containers lying deeper than they may. */
    public static boolean fit(Transaction transaction, BlockRange blocks, int gap, int moreLevels) {
        BlockTree tree = transaction.tree();
        return tree.depth(gap) + moreLevels + tree.height(blocks.first(), blocks.end()) <= Limits.CONTAINER_DEPTH;
    }

    /** The same for unfolded blocks that are not yet in the document. */
    static boolean fit(Transaction transaction, List<Block> blocks, int gap) {
        return transaction.tree().depth(gap)
                        + BlockTree.of(Document.of(List.of()), blocks).height(0, blocks.size())
                <= Limits.CONTAINER_DEPTH;
    }

    /** The gap one step up (-1) or down (1) from the blocks, or -1. A step leads into an open container, and from slot to slot. */
    static int gapBeyond(Transaction transaction, BlockRange blocks, int direction) {
        BlockTree tree = transaction.tree();
        int next = direction < 0 ? blocks.first() - 1 : blocks.end();
        if (next < 0 || next >= tree.document().size()) {
            return -1;
        }
        int head = tree.headAt(next);
        if (head == tree.parent(blocks.first())) {
            return direction > 0 ? next + 1 : next == head + 1 ? head : next;
        }
        boolean enters = transaction.visibility().isOpen(head) && fit(transaction, blocks, head + 2, 0);
        return direction > 0 ? enters ? head + 2 : tree.after(head) : enters ? next : head;
    }

    /** The index moved past the ends of the containers that end there and have begun at {@code from} or later. */
    static int pastEnds(BlockTree tree, int from, int index) {
        int end = index;
        while (tree.isMarker(end) && !tree.isSlot(end) && tree.headAt(end) >= from) {
            end++;
        }
        return end;
    }

    /** Removes the blocks from one index up to another. A container that reaches beyond them stays, and loses only its text there. */
    static void removeBetween(Transaction transaction, int from, int to) {
        BlockTree tree = transaction.tree();
        int end = to;
        while (end > from) {
            int start = end;
            while (start > from && isWhole(tree, start - 1, from, to)) {
                start = tree.headAt(start - 1);
            }
            transaction.replace(start, end - start, List.of());
            if (start > from
                    && tree.isHead(start - 1)
                    && transaction.content(start - 1).hasText()) {
                Ranges.deleteInBlock(
                        transaction,
                        Position.startOf(start - 1),
                        transaction.content(start - 1).end(start - 1));
            }
            end = start - 1;
        }
    }

    private static boolean isWhole(BlockTree tree, int index, int from, int to) {
        int head = tree.headAt(index);
        return head >= from && tree.after(head) <= to;
    }

    /** Gives a container new data, with the blocks that are in it. Those that have changed are sanitized by their own tools. */
    public static void setData(Transaction transaction, int head, JsonObject data) {
        List<Block> all = transaction.document().blocks();
        int end = transaction.tree().after(head);
        List<Block> old = all.subList(head, end);
        Map<String, Block> byId = old.stream().collect(Collectors.toMap(Block::id, block -> block));
        BlockCleaner cleaner = transaction.cleaner();
        List<Block> unfolded = new Unfolding(transaction.tools())
                .filling()
                .among(Stream.concat(all.subList(0, head).stream(), all.subList(end, all.size()).stream()))
                .replacing(old)
                .at(transaction.tree().depth(head), List.of(all.get(head).withData(data)));
        List<Block> clean = unfolded.stream()
                .map(block -> {
                    Block before = byId.getOrDefault(block.id(), block.withData(JsonObject.EMPTY));
                    return before.equals(block) || Markers.isMarker(block)
                            ? block
                            : cleaner.update(block.withData(before.data()), block.data());
                })
                .toList();
        if (!data.equals(transaction.tree().fold(head, end).get(0).data())) {
            transaction.replace(head, old.size(), clean);
        }
    }

    /** Opens or closes a container, in its data or only on the screen. A selection that would be hidden goes to the container. */
    public static void setOpen(Transaction transaction, int head, boolean open, boolean stores) {
        if (!transaction.tree().isHead(head)) {
            return;
        }
        BlockContent content = transaction.content(head);
        if (stores && transaction.visibility().isStoredOpen(head) != open) {
            transaction.set(
                    head,
                    content.block().withData(content.ask(tool -> tool.withOpen(content.data(), open), content.data())));
        }
        transaction.show(
                head, transaction.visibility().isStoredOpen(head) == open ? Optional.empty() : Optional.of(open));
        transaction.happensElsewhere();
        BlockRange inside = new BlockRange(head + 1, transaction.tree().after(head));
        if (!open
                && (inside.contains(transaction.selection().firstBlock())
                        || inside.contains(transaction.selection().lastBlock()))) {
            transaction.caretAtEnd(head);
        }
    }
}
