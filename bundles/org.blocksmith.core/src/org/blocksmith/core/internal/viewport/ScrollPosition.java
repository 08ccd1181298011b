package org.blocksmith.core.internal.viewport;

import java.util.List;
import org.blocksmith.model.Step;
import org.blocksmith.tools.internal.shared.BlockTree;

/**
 * How far the page is scrolled: an outermost block, and a distance into it. So the text stays still when the heights of other blocks
 * change.
 */
final class ScrollPosition {
    private static final int ROUNDS = 6;

    private final Frames frames;
    private final HeightIndex heights;
    private final int topMargin;

    /** The index of the first block on screen. */
    private int block;

    /** How far the top of that block is above the top of the page. */
    private int offset;
    /** Blank room below the document's end. It keeps the text still when another person deletes what was under it. */
    private int slack;
    /** Whether the next arrangement may add to that room. */
    private boolean stretches;

    ScrollPosition(Frames frames, HeightIndex heights, int topMargin) {
        this.frames = frames;
        this.heights = heights;
        this.topMargin = topMargin;
        offset = -topMargin;
    }

    int block() {
        return block;
    }

    int offset() {
        return offset;
    }

    boolean isAtTop() {
        return block == 0 && offset == -topMargin;
    }

    void moveTo(int newBlock, int newOffset) {
        block = newBlock;
        offset = newOffset;
    }

    void moveBy(int pixels) {
        offset += pixels;
    }

    /** The position as the scroll bar has it, in pixels of known and estimated heights. */
    long pixels() {
        return topMargin + heights.top(block) + offset;
    }

    void moveToPixels(BlockTree tree, int pixels) {
        block = tree.holderIn(BlockTree.TOP, heights.indexAt(pixels - topMargin));
        offset = (int) (pixels - topMargin - heights.top(block));
    }

    /** Stays with its block through a step, unless that block is moved away or the page is at its top. */
    void follow(Step step) {
        boolean movesAway =
                step instanceof Step.Move move && block >= move.from() && block < move.from() + move.count();
        int mapped = movesAway || block == 0 && offset <= 0 ? block : step.map(block);
        if (mapped < 0) {
            offset = 0;
        }
        block = mapped < 0 && step instanceof Step.Replace replace ? replace.index() : mapped;
    }

    int slack() {
        return slack;
    }

    /** How much of the blank room below the document's end must be closed by scrolling back. Slack that is out of view is given up. */
    int excess(int blank) {
        slack = isAtTop() ? 0 : Math.max(0, stretches ? blank : Math.min(slack, blank));
        stretches = false;
        return blank - slack;
    }

    /** Scrolls so that the anchor has its height again. A document that fits the page is not scrolled for that. */
    void hold(ScrollAnchor anchor, BlockTree tree, int pageHeight, List<BlockFrame> seen) {
        stretches = !isAtTop();
        int index = tree.headAt(anchor.position().block());
        int outermost = tree.holderIn(BlockTree.TOP, index);
        // Settling turns estimated heights into real ones, which may move the anchor within its block.
        int known = Integer.MIN_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            int inner = anchor.within(frames.frame(index));
            int depth = frames.offsetOf(index) + inner;
            if (depth == known) {
                return;
            }
            known = depth;
            moveTo(outermost, depth - anchor.y());
            frames.cover(frames.frame(outermost), Math.max(0, offset), pageHeight, seen);
            settle(tree, pageHeight, seen);
        }
    }

    /** Names the block that the distance really lies in, and has a page's height of it measured. */
    void settle(BlockTree tree, int pageHeight, List<BlockFrame> seen) {
        int size = tree.document().size();
        block = tree.holderIn(BlockTree.TOP, Math.max(0, Math.min(block, size - 1)));
        for (int round = 0; round < ROUNDS; round++) {
            while (offset < 0 && block > 0) {
                block = tree.sibling(block, -1);
                offset += frames.frame(block).height();
            }
            while (tree.after(block) < size && offset >= frames.frame(block).height()) {
                offset -= frames.frame(block).height();
                block = tree.after(block);
            }
            offset = Math.max(offset, -topMargin);
            int shift = frames.cover(frames.frame(block), offset, pageHeight, seen);
            offset += shift;
            if (shift == 0) {
                return;
            }
        }
    }
}
