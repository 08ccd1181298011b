package org.blocksmith.core;

import org.blocksmith.model.json.Json;

/**
 * Draws around a block that has a value for a tune.
 *
 * <p>All its methods are called on the UI thread.
 *
 * @since 1.0
 */
public interface TuneView {

    /** Places the block's content, draws whatever it likes around it, and returns the whole height. */
    int wrap(Surface surface, Json value, Inside content);

    /** The block within the tune. */
    @FunctionalInterface
    interface Inside {
        /** Lays the block out at this place, and returns its height. Call it once. */
        int layout(int x, int y, int width);
    }
}
