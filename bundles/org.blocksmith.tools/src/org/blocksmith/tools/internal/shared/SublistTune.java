package org.blocksmith.tools.internal.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.ItemList;

/**
 * Keeps a copy of the styles and ticks of sublists in a tune. They belong to the items, where they follow every edit, but
 * Editor.js drops them from there when it saves. It keeps the tune, from which they are then restored. The tune names items
 * by their index, so it holds a checksum of all depths, and is ignored once the web has added, removed or nested an item.
 */
public final class SublistTune {
    /** The key in a block's tunes. */
    public static final String NAME = "sublists";

    private SublistTune() {}

    /** The block with the tune that describes these items, or without the tune if none has a style of its own. */
    static Block noted(Block block, List<Item> items) {
        List<Json> notes = new ArrayList<>();
        for (int index = 0; index < items.size(); index++) {
            Item item = items.get(index);
            if (!item.style().isEmpty()) {
                JsonObject note = JsonObject.EMPTY.with("index", index).with("style", item.style());
                notes.add(item.checked() ? note.with("checked", true) : note);
            }
        }
        return notes.isEmpty()
                ? removed(block)
                : block.withTunes(block.tunes()
                        .with(NAME, JsonObject.of("depths", checksum(items)).with("items", JsonArray.of(notes))));
    }

    /** The block without the tune. */
    public static Block removed(Block block) {
        return block.tunes().has(NAME) ? block.withTunes(block.tunes().without(NAME)) : block;
    }

    /** The block's data, with what the tune knows if the items have lost it. */
    static JsonObject restoredData(Block block, BlockTool tool) {
        JsonObject tune = block.tunes().object(NAME);
        Optional<ItemList> list = tune.isEmpty() ? Optional.empty() : tool.items();
        if (list.isEmpty()) {
            return block.data();
        }
        List<Item> items = new ArrayList<>(list.get().read(block.data()));
        if (items.stream().anyMatch(item -> !item.style().isEmpty())
                || !tune.text("depths").equals(checksum(items))) {
            return block.data();
        }
        for (Json note : tune.array("items")) {
            long index = note.asObject().number("index", -1);
            if (index >= 0 && index < items.size()) {
                Item item = items.get((int) index);
                items.set(
                        (int) index,
                        item.withStyle(note.asObject().text("style"))
                                .withChecked(item.checked() || note.asObject().flag("checked")));
            }
        }
        return list.get().write(block.data(), items);
    }

    private static String checksum(List<Item> items) {
        return Integer.toHexString(items.stream().map(Item::depth).toList().hashCode());
    }
}
