package com.example.publisher;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Field;
import org.jsoup.nodes.Element;

/** The server's half of a tool that the web editor has: {@code {type: "byline", data: {author}}}. Its HTML is sanitized like any other. */
public final class BylineTool implements BlockTool {
    private static final Field AUTHOR = Field.html("author");

    @Override
    public List<Field> fields(JsonObject data) {
        return List.of(AUTHOR);
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        return Optional.of(AUTHOR.toElement("p", data).addClass("byline").prependText("By "));
    }
}
