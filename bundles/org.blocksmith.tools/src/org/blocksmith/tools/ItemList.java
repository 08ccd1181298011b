package org.blocksmith.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.blocksmith.model.RichText;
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
     * The item at an index. A tool can spare reading all the others.
     *
     * @since 1.1
     */
    default Item itemAt(JsonObject data, int index) {
        return read(data).get(index);
    }

    /**
     * The data with these items in the place of its own. There is at least one, the first has depth 0, and none is more
     * than one level deeper than the one before.
     */
    JsonObject write(JsonObject data, List<Item> items);

    /**
     * The data after a change near the item at an index. The change is given a run of outermost items with all their children,
     * and the index of that item within the run. It leaves the run as {@link #write} expects it. By default the run is the whole
     * list. A tool can make it shorter, so that a key in a list of thousands does not read and write them all.
     *
     * @since 1.1
     */
    default JsonObject editAround(JsonObject data, int index, ObjIntConsumer<List<Item>> change) {
        List<Item> items = new ArrayList<>(read(data));
        change.accept(items, index);
        return write(data, items);
    }

    /** How many levels the list can have. With 1, every depth is 0. */
    default int levels() {
        return 1;
    }

    /** Whether the items of this block have a box to check. */
    default boolean checks(JsonObject data) {
        return false;
    }

    /**
     * Whether this item has a box to check, in a list whose sublists have styles of their own.
     *
     * @since 1.1
     */
    default boolean checks(JsonObject data, Item item) {
        return checks(data);
    }

    /**
     * Names the style of the list, such as bullets or numbers. A tool that gives a name lets nested items have a
     * {@linkplain Item#style() style of their own}, and must store that. By default the name is empty.
     *
     * @since 1.1
     */
    default String style(JsonObject data) {
        return "";
    }

    /**
     * The list in a style that {@link #style} has named before.
     *
     * @since 1.1
     */
    default JsonObject withStyle(JsonObject data, String style) {
        return data;
    }

    /**
     * Whether a list goes on with the following one, so that the two join when what stood between them goes. By default that
     * is so if they differ only in their items.
     *
     * @since 1.1
     */
    default boolean continues(JsonObject data, JsonObject following) {
        List<Item> blank = List.of(Item.of(RichText.EMPTY, 0));
        return write(data, blank).equals(write(following, blank));
    }

    /**
     * The list with its numbers going on from those of the previous one. The result is empty unless both are numbered. The
     * editor asks when indented blocks stand between two parts of a list, and the first part changes.
     *
     * @since 1.1
     */
    default Optional<JsonObject> countedOn(JsonObject data, JsonObject previous) {
        return Optional.empty();
    }

    /** Checks or unchecks one of the block's items. */
    default void toggle(BlockApi block, int index) {
        List<Item> items = new ArrayList<>(read(block.data()));
        items.set(index, items.get(index).withChecked(!items.get(index).checked()));
        block.setData(write(block.data(), items));
    }
}
