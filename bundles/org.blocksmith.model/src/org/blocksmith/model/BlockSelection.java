package org.blocksmith.model;

/** The whole blocks between two indexes, both included. */
public record BlockSelection(int anchor, int head) implements Selection {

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
