package org.blocksmith.tool.raw;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Edit;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.TagRule;
import org.jsoup.nodes.Element;

/** HTML that is edited as source and never rendered here: {@code {html}}. Its config has a {@code placeholder}. */
public final class RawTool implements BlockTool {
    private static final Field HTML = Field.plain("html");
    private static final List<Field> FIELDS = List.of(HTML);

    @Override
    public List<Field> fields(JsonObject data) {
        return FIELDS;
    }

    @Override
    public Optional<Edit> onKey(Key key, JsonObject data, TextSelection selection) {
        return Edit.source(key, HTML, data, selection);
    }

    @Override
    public String sourceLanguage(JsonObject data) {
        return "html";
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        // The parser would take U+FFFF for the end of the source.
        return Optional.of(new Element("div").append(data.text("html").replace("\uffff", "&#xffff;")));
    }

    /** The reader of Markdown offers its blocks of HTML in this element. One in a pasted page has a parent, and is not taken. */
    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tag(
                "x-source", TagRule.of(element -> element.parent() == null ? TagRule.NO_ATTRIBUTES : TagRule.REMOVE));
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        return event.text().map(source -> HTML.write(JsonObject.EMPTY, source));
    }
}
