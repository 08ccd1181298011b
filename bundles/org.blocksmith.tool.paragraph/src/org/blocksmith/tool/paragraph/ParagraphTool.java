package org.blocksmith.tool.paragraph;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Conversion;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.Rules;
import org.jsoup.nodes.Element;

/** Plain running text: {@code {text}}. Its config has {@code preserveBlank} and {@code placeholder}. */
public final class ParagraphTool implements BlockTool {
    private static final Field TEXT = Field.html("text");
    private static final List<Field> FIELDS = List.of(TEXT);

    private boolean preserveBlank;

    @Override
    public void prepare(JsonObject config) {
        preserveBlank = config.flag("preserveBlank");
    }

    @Override
    public List<Field> fields(JsonObject data) {
        return FIELDS;
    }

    @Override
    public boolean validate(JsonObject data) {
        return preserveBlank || !data.text("text").isBlank();
    }

    @Override
    public Rules sanitize() {
        return Rules.field("text", Rules.MARKS_AND_BREAKS);
    }

    @Override
    public Optional<JsonObject> merge(JsonObject data, JsonObject following) {
        return Optional.of(TEXT.append(data, following));
    }

    @Override
    public Conversion conversion() {
        return Conversion.field("text");
    }

    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tags("p");
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        return event.text().map(text -> TEXT.write(JsonObject.EMPTY, text));
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        return Optional.of(TEXT.toElement("p", data));
    }
}
