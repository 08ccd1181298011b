package org.blocksmith.tool.image;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/**
 * A picture of Editor.js's Simple Image: {@code {url, caption, withBorder, withBackground, stretched}}. It behaves as an image does, but
 * keeps its address at the top, where that tool reads it. It only opens blocks that exist, so it claims nothing that is pasted.
 */
public final class SimpleImageTool implements BlockTool {
    private final ImageTool image = new ImageTool();

    @Override
    public void prepare(JsonObject config) {
        image.prepare(config);
    }

    /** The data of another tool with this name stays a stub, which a clean save keeps. */
    @Override
    public boolean accepts(JsonObject data) {
        return recognizes(data) && image.accepts(data);
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        JsonObject normal = image.normalize(data);
        return data.has("file")
                ? normal.withAll(data.has("url") ? JsonObject.of("url", data.get("url")) : JsonObject.EMPTY)
                : data.with("url", ImageTool.address(data)).withAll(normal.without("file"));
    }

    @Override
    public List<Field> fields(JsonObject data) {
        return image.fields(data);
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return image.recognizes(data);
    }

    @Override
    public boolean validate(JsonObject data) {
        return image.validate(data);
    }

    @Override
    public boolean isEmpty(JsonObject data) {
        return image.isEmpty(data);
    }

    @Override
    public List<JsonPath> assets(JsonObject data) {
        return image.assets(data);
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        return image.settings(block);
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        return image.toHtml(data);
    }

    @Override
    public Optional<Element> toHtml(JsonObject data, JsonObject tunes) {
        return image.toHtml(data, tunes);
    }
}
