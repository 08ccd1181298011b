package org.blocksmith.editing.internal.state;

import org.blocksmith.tools.internal.shared.BlockTree;

/** Neighbouring blocks of one slot with all that they hold, from the index {@code first} up to {@code end}. */
public record BlockRange(int first, int end) {
    /** The smallest range that has both blocks. */
    public static BlockRange around(BlockTree tree, int first, int last) {
        int slot = tree.commonSlot(tree.headAt(first), tree.headAt(last));
        int one = tree.holderIn(slot, first);
        int other = tree.holderIn(slot, last);
        return new BlockRange(Math.min(one, other), tree.after(Math.max(one, other)));
    }

    public int size() {
        return end - first;
    }

    public boolean contains(int index) {
        return index >= first && index < end;
    }
}
