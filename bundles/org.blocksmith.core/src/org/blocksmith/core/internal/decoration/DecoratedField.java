package org.blocksmith.core.internal.decoration;

import org.blocksmith.tools.internal.shared.BlockContent;

/**
 * A field that is on screen, or just beyond it.
 *
 * @param index the block's index in the unfolded list
 * @param from where the part that is worth asking about begins
 */
public record DecoratedField(BlockContent content, int index, int field, boolean monospace, int from, int to) {
    /** Identifies a field through the edits of other blocks. */
    record Key(String block, int field) {}

    Key key() {
        return new Key(content.block().id(), field);
    }
}
