package org.blocksmith.tools.internal.shared;

import java.util.List;
import java.util.stream.IntStream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Step;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A document with its containers unfolded into one list. A container is its <i>head</i>, which is the block without its children,
 * then a {@linkplain Markers marker} and the blocks of each slot, and then a marker for its end. Two columns are
 * {@code columns, SLOT, a, b, SLOT, c, END}. So every block has an index of its own, and commands, mappings and the page treat it
 * alike at any depth. A document without containers is its own list.
 *
 * <p>A <i>slot</i> is named by the index of its marker, and the outermost list by {@link #TOP}. A tree never changes.
 */
public final class BlockTree {
    /** Stands for the document's own list of blocks where a slot is expected, and for no block where a head is. */
    public static final int TOP = -1;

    private final Document document;
    private final MarkerIndex markers;
    private final int sealed;
    private volatile @Nullable Document folded;

    private BlockTree(Document document, MarkerIndex markers, int sealed) {
        this.document = document;
        this.markers = markers;
        this.sealed = sealed;
    }

    /** The tree of a document as it is stored. Empty slots stay empty. */
    public static BlockTree unfold(Document stored, ConfiguredTools tools) {
        return of(stored, new Unfolding(tools).ofDocument(stored.blocks()));
    }

    /** The tree of unfolded blocks, which take the place of all those in the document. */
    public static BlockTree of(Document document, List<Block> unfolded) {
        Document all = unfolded == document.blocks() ? document : document.replace(0, document.size(), unfolded);
        return new BlockTree(all, MarkerIndex.of(all), countSealed(unfolded));
    }

    private static int countSealed(List<Block> blocks) {
        int count = 0;
        for (Block block : blocks) {
            count += Markers.isSealed(block) ? 1 : 0;
        }
        return count;
    }

    /** The tree after a step. It takes time for the markers, not for the blocks. */
    public BlockTree apply(Step step) {
        Document after = step.apply(document);
        int growth = step instanceof Step.Replace replace
                ? countSealed(replace.inserted()) - countSealed(replace.removed())
                : 0;
        return new BlockTree(after, markers.after(step, after), sealed + growth);
    }

    /** The unfolded list. It must never be saved or handed to a tool. */
    public Document document() {
        return document;
    }

    /** The document as it is stored. */
    public Document fold() {
        Document known = isPlain() ? document : folded;
        if (known == null) {
            known = document.replace(0, document.size(), fold(0, document.size()));
            folded = known;
        }
        return known;
    }

    /** The blocks from one index up to another as they are stored. See {@link Folding} for a range that cuts a container. */
    public List<Block> fold(int from, int to) {
        return isPlain() ? document.blocks().subList(from, to) : new Folding(this).range(from, to);
    }

    /** Whether the unfolded list is the stored document. */
    public boolean isPlain() {
        return markers.count() == 0 && sealed == 0;
    }

    /** The indexes of all markers, in order. */
    public IntStream markers() {
        return markers.all();
    }

    /** The indexes of the heads of all containers, in order. */
    public IntStream heads() {
        return markers().map(marker -> marker - 1).filter(this::isHead);
    }

    public boolean isMarker(int index) {
        return markers.contains(index);
    }

    /** Whether a slot starts at the index. */
    public boolean isSlot(int index) {
        return isMarker(index) && markers.slotAfter(index) == index;
    }

    public boolean isHead(int index) {
        return index >= 0 && isSlot(index + 1) && markers.head(index + 1) == index;
    }

    /** The index that follows the block and all that it holds. */
    public int after(int index) {
        return isHead(index) ? markers.end(index + 1) + 1 : index + 1;
    }

    /** The head of the container that a marker belongs to. For any other index, it is the index. */
    public int headAt(int index) {
        return isMarker(index) ? markers.head(index) : index;
    }

    /** The slot that holds the block, or that would hold one that is inserted at the index. */
    public int slotOf(int index) {
        return markers.slotAfter(index - 1);
    }

    /** The index of the marker that ends the slot, or the size of the list for {@link #TOP}. */
    public int endOf(int slot) {
        return slot == TOP ? document.size() : markers.next(slot);
    }

    /** The head of the container that holds the block, or {@link #TOP}. */
    public int parent(int index) {
        int slot = slotOf(index);
        return slot == TOP ? TOP : markers.head(slot);
    }

    /** The containers around the block, from the inside out. */
    public IntStream ancestors(int index) {
        return IntStream.iterate(parent(index), head -> head != TOP, this::parent);
    }

    public int depth(int index) {
        return (int) ancestors(index).count();
    }

    /** How many levels of containers the blocks from one index up to another have. */
    public int height(int from, int to) {
        return markers()
                .filter(marker -> marker >= from && marker < to)
                .map(marker -> depth(marker + 1) - depth(from))
                .max()
                .orElse(0);
    }

    /** The slots of a container. Any other block has none. */
    public List<Integer> slots(int head) {
        return isHead(head)
                ? IntStream.iterate(head + 1, this::isSlot, markers::next)
                        .boxed()
                        .toList()
                : List.of();
    }

    /** The blocks that lie directly in the slot. */
    public IntStream children(int slot) {
        int end = endOf(slot);
        return IntStream.iterate(slot + 1, index -> index < end, this::after);
    }

    /** The last block that lies directly in the slot, which must have one. */
    public int lastChild(int slot) {
        return headAt(endOf(slot) - 1);
    }

    /** The block before (-1) or after (1) this one in its slot, or -1 if there is none. */
    public int sibling(int index, int direction) {
        int slot = slotOf(index);
        return direction > 0
                ? after(index) < endOf(slot) ? after(index) : -1
                : index - 1 > slot ? headAt(index - 1) : -1;
    }

    /** The innermost slot that holds both blocks, at whatever depth. */
    public int commonSlot(int one, int other) {
        int slot = slotOf(one);
        while (slot != TOP && !(other > slot && other < endOf(slot))) {
            slot = slotOf(markers.head(slot));
        }
        return slot;
    }

    /** The block itself if it lies directly in the slot, and else the container there that holds it. */
    public int holderIn(int slot, int index) {
        int holder = headAt(index);
        while (slotOf(holder) != slot && slotOf(holder) != TOP) {
            holder = parent(holder);
        }
        return holder;
    }

    /** How the container that a slot belongs to is stored. */
    public SlotDeclaration declaration(int slot) {
        return Markers.declaration(document.block(slot));
    }

    /** Whether the block is there only so that the caret can get into an empty slot. It is not stored. */
    public boolean isFiller(int index) {
        return isSlot(index - 1)
                && isMarker(index + 1)
                && Markers.hasFiller(document.block(index - 1), document.block(index));
    }

    /** Whether the slot has no block that is stored. */
    public boolean isEmpty(int slot) {
        return endOf(slot) == slot + 1 || endOf(slot) == slot + 2 && isFiller(slot + 1);
    }

    /** Whether the other tree has the same blocks in the same slots. Its markers and fillers may be others. */
    public boolean hasSameBlocks(BlockTree other) {
        return document.size() == other.document.size()
                && IntStream.range(0, document.size())
                        .allMatch(index -> isMarker(index)
                                ? other.isMarker(index) && isSlot(index) == other.isSlot(index)
                                : isFiller(index)
                                        ? other.isFiller(index)
                                        : document.block(index).equals(other.document.block(index))
                                                && !other.isFiller(index));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BlockTree tree && document.equals(tree.document);
    }

    @Override
    public int hashCode() {
        return document.hashCode();
    }
}
