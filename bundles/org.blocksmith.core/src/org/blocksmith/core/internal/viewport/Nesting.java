package org.blocksmith.core.internal.viewport;

import java.util.List;
import java.util.Optional;

/**
 * What a block's layout depends on in a document with containers. When it changes, the block is laid out again.
 *
 * @param lane empty for an outermost block
 * @param slotHeights the height of the blocks in each slot; empty for a block that is no container
 */
record Nesting(Optional<Lane> lane, List<Integer> slotHeights, boolean open) {
    static final Nesting NONE = new Nesting(Optional.empty(), List.of(), false);
}
