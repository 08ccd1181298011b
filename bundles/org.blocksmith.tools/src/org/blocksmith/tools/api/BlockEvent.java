package org.blocksmith.tools.api;

import org.blocksmith.model.Block;

/**
 * Something that happened to a block.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param from the index before the change; -1 for an added block
 * @param to the index after the change; -1 for a removed block
 * @since 1.0
 */
public record BlockEvent(Kind kind, Block block, int from, int to) {

    /** What happened. */
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED,
        MOVED
    }
}
