package org.blocksmith.tool.code;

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
import org.jsoup.nodes.Element;

/** Source code as plain text: {@code {code}}. Its config has a {@code placeholder}. */
public final class CodeTool implements BlockTool {
    private static final Field CODE = Field.plain("code");
    private static final List<Field> FIELDS = List.of(CODE);

    @Override
    public List<Field> fields(JsonObject data) {
        return FIELDS;
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        return CODE.write(data, CODE.read(data));
    }

    @Override
    public Optional<Edit> onKey(Key key, JsonObject data, TextSelection selection) {
        return Edit.source(key, CODE, data, selection);
    }

    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tags("pre");
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        return event instanceof PasteEvent.Tag tag
                ? Optional.of(JsonObject.of("code", tag.element().wholeText()))
                : Optional.empty();
    }

    /** The last line end is not shown by browsers, and is taken off again on import. */
    @Override
    public Optional<Element> toHtml(JsonObject data) {
        return Optional.of(
                new Element("pre").appendChild(CODE.toElement("code", data).appendText("\n")));
    }
}
