package org.blocksmith.model.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.blocksmith.model.Block;

/** Finds the blocks of a list by their ids. A hash map would need an object for each, which is most of the cost for a long list. */
final class IdTable {
    private static final int PROBES = 16;

    private final List<Block> blocks;
    /** In each slot, one more than the index of a block, or 0. */
    private final int[] slots;

    private final int shift;
    /** The ids that found no slot near their own, as ids that were chosen to collide do. */
    private final Map<String, Integer> crowded = new HashMap<>();

    /** Takes the list over. A block whose id is that of an earlier one is replaced by one with a new id. */
    IdTable(List<Block> blocks) {
        this.blocks = blocks;
        shift = Integer.numberOfLeadingZeros(2 * blocks.size() + 1);
        slots = new int[1 << (Integer.SIZE - shift)];
        for (int index = 0; index < blocks.size(); index++) {
            while (!add(index)) {
                blocks.set(
                        index,
                        Block.unparsed(
                                "", Objects.requireNonNull(blocks.get(index).text())));
            }
        }
    }

    private boolean add(int index) {
        String id = blocks.get(index).id();
        int slot = slotOf(id);
        if (slot < 0) {
            return crowded.putIfAbsent(id, index) == null;
        }
        if (slots[slot] != 0) {
            return false;
        }
        slots[slot] = index + 1;
        return true;
    }

    /** The index of the block with the id, or -1. */
    int indexOf(String id) {
        int slot = slotOf(id);
        return slot < 0 ? crowded.getOrDefault(id, -1) : slots[slot] - 1;
    }

    /** The slot that has the id, or else the free one for it, or else -1. */
    private int slotOf(String id) {
        int hash = id.hashCode();
        int first = hash * 0x9e3779b9 >>> shift;
        for (int probe = 0; probe < PROBES; probe++) {
            int slot = (first + probe) & (slots.length - 1);
            if (slots[slot] == 0 || blocks.get(slots[slot] - 1).id().equals(id)) {
                return slot;
            }
        }
        return -1;
    }
}
