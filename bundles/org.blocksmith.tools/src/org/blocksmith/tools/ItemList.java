package org.blocksmith.tools;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.BlockApi;

/**
 * Reads and writes a block as a flat run of items: one for each of its text fields, in the same order.
 *
 * <p>{@link #toggle} is called on the editor's thread, and the other methods on any.
 *
 * @since 1.0
 */
public interface ItemList {

    /** The block's items in reading order, with children after their parent. */
    List<Item> read(JsonObject data);

    /**
     * The data with these items in the place of its own. There is at least one, the first has depth 0, and none is more
     * than one level deeper than the one before.
     */
    JsonObject write(JsonObject data, List<Item> items);

    /** How many levels the list can have. With 1, every depth is 0. */
    default int levels() {
        return 1;
    }

    /** Whether the items of this block have a box to check. */
    default boolean checks(JsonObject data) {
        return false;
    }

    /** Checks or unchecks one of the block's items. */
    default void toggle(BlockApi block, int index) {
        List<Item> items = new ArrayList<>(read(block.data()));
        items.set(index, items.get(index).withChecked(!items.get(index).checked()));
        block.setData(write(block.data(), items));
    }
}
