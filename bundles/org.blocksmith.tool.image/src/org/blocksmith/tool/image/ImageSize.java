package org.blocksmith.tool.image;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;

/**
 * The width that the user has given a picture, in pixels for 16-pixel text. It is stored in the tune {@code imageSize},
 * because Editor.js drops keys of the data that it does not know.
 */
final class ImageSize {
    private static final String TUNE = "imageSize";
    private static final int SMALLEST = 40;
    private static final int LARGEST = 4000;
    private static final List<Map.Entry<String, Integer>> CHOICES =
            List.of(Map.entry("small", 200), Map.entry("medium", 400), Map.entry("large", 600));

    private ImageSize() {}

    /** The chosen width. A picture that is stretched to the page's width has none. */
    static OptionalInt width(JsonObject data, JsonObject tunes) {
        long width = tunes.object(TUNE).number("width", 0);
        return width <= 0 || data.flag("stretched") ? OptionalInt.empty() : OptionalInt.of(limited(width));
    }

    private static int limited(long width) {
        return (int) Math.max(SMALLEST, Math.min(LARGEST, width));
    }

    private static JsonObject stored(JsonObject tunes, int width) {
        return tunes.object(TUNE).with("width", limited(width));
    }

    static Block resized(Block block, int width) {
        return block.withTunes(block.tunes().with(TUNE, stored(block.tunes(), width)));
    }

    /** The sizes that can be chosen without a mouse. */
    static MenuEntry menu(BlockApi block) {
        JsonObject tunes = block.block().tunes();
        OptionalInt width = width(block.data(), tunes);
        List<MenuEntry> entries = new ArrayList<>();
        for (Map.Entry<String, Integer> choice : CHOICES) {
            entries.add(entry(block, choice.getKey(), stored(tunes, choice.getValue()))
                    .active(width.orElse(0) == choice.getValue()));
        }
        entries.add(entry(block, "original", JsonNull.NULL)
                .active(width.isEmpty() && !block.data().flag("stretched")));
        return MenuEntry.submenu(ImageTool.LABELS.get("size"), entries).icon(ImageTool.icon("size"));
    }

    private static MenuEntry entry(BlockApi block, String name, Json value) {
        return MenuEntry.of(
                ImageTool.LABELS.get("size." + name),
                () -> block.editor().batch(() -> {
                    block.setTune(TUNE, value);
                    block.update(JsonObject.EMPTY.with("stretched", false));
                }));
    }
}
