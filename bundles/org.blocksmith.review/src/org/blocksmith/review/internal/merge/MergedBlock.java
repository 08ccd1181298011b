package org.blocksmith.review.internal.merge;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.Block;

/** One block of the result, while its comments, its numbers and its id are still being settled. */
final class MergedBlock {
    private final Optional<Member> member;
    private final List<List<MergedBlock>> slots;
    private Block block;

    /** @param member the block in the three versions, which a conflict has none of */
    MergedBlock(Optional<Member> member, Block block, List<List<MergedBlock>> slots) {
        this.member = member;
        this.block = block;
        this.slots = slots;
    }

    Optional<Member> member() {
        return member;
    }

    /** The block, which for a container is its head. */
    Block block() {
        return block;
    }

    void setBlock(Block newBlock) {
        block = newBlock;
    }

    List<List<MergedBlock>> slots() {
        return slots;
    }

    /** Adds the blocks with all that they hold, in reading order. */
    static void flatten(List<MergedBlock> blocks, List<MergedBlock> into) {
        for (MergedBlock merged : blocks) {
            into.add(merged);
            merged.slots.forEach(slot -> flatten(slot, into));
        }
    }
}
