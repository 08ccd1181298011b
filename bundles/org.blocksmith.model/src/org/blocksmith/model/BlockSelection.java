package org.blocksmith.model;

/**
 * The whole blocks between two indexes, both included.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public record BlockSelection(int anchor, int head) implements Selection {

    /** The selection of one block. */
    public static BlockSelection of(int block) {
        return new BlockSelection(block, block);
    }

    @Override
    public int firstBlock() {
        return Math.min(anchor, head);
    }

    @Override
    public int lastBlock() {
        return Math.max(anchor, head);
    }

    @Override
    public int currentBlock() {
        return head;
    }
}
