package org.blocksmith.tune.quotedepth;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/**
 * Puts a block of any kind into so many quotations. Its value is {@code {depth}}. Neighbouring blocks share their quotations, and a quote
 * block with a depth of 1 is a quotation within a quotation.
 */
public final class QuoteDepthTune implements Tune {
    private static final Labels LABELS = Labels.of(QuoteDepthTune.class);
    private static final String KEY = "depth";
    private static final int DEEPEST = 8;

    static int depth(Json value) {
        return (int) Math.max(0, Math.min(DEEPEST, value.asObject().number(KEY, 0)));
    }

    @Override
    public List<String> enclosingTags(Json value) {
        return Collections.nCopies(depth(value), "blockquote");
    }

    /** Paste states the depth of a block that it lifted out of quotations. */
    @Override
    public Json onPaste(Element block) {
        String depth = block.attr("data-quote-depth");
        return depth.matches("[1-9]\\d{0,2}")
                ? JsonObject.EMPTY.with(KEY, Math.min(DEEPEST, Integer.parseInt(depth)))
                : JsonNull.NULL;
    }

    @Override
    public List<MenuEntry> menu(BlockApi block, Json value, Consumer<Json> set) {
        return List.of(MenuEntry.submenu(
                        LABELS.get("title"), List.of(step("more", value, 1, set), step("less", value, -1, set)))
                .icon(icon("more")));
    }

    private static MenuEntry step(String key, Json value, int by, Consumer<Json> set) {
        int depth = depth(value) + by;
        return MenuEntry.of(
                        LABELS.get(key),
                        () -> set.accept(
                                depth == 0 ? JsonNull.NULL : value.asObject().with(KEY, depth)))
                .icon(icon(key))
                .enabled(depth >= 0 && depth <= DEEPEST)
                .stayOpen();
    }

    private static Icon icon(String name) {
        return Icon.of(QuoteDepthTune.class, "icons/" + name + ".svg");
    }
}
