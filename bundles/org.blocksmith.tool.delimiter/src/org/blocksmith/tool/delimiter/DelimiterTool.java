package org.blocksmith.tool.delimiter;

import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.jsoup.nodes.Element;

/** A break between sections. Its data is always empty. */
public final class DelimiterTool implements BlockTool {

    /** A widely used variant of the tool stores how its line looks. */
    @Override
    public boolean recognizes(JsonObject data) {
        return Set.of("style", "lineWidth", "lineThickness").containsAll(data.keys());
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        return JsonObject.EMPTY;
    }

    @Override
    public boolean isContentless() {
        return true;
    }

    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tags("hr");
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        return Optional.of(JsonObject.EMPTY);
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        return Optional.of(new Element("hr"));
    }
}
