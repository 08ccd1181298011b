package org.blocksmith.tool.warning;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.jsoup.nodes.Element;

/** A warning: {@code {title, message}}. Its config has two placeholders. */
public final class WarningTool implements BlockTool {
    private static final Field TITLE = Field.html("title");
    private static final Field MESSAGE = Field.html("message");
    private static final List<Field> FIELDS = List.of(TITLE, MESSAGE);

    @Override
    public List<Field> fields(JsonObject data) {
        return FIELDS;
    }

    @Override
    public Rules sanitize() {
        return Rules.field("title", Rules.MARKS_AND_BREAKS).and("message", Rules.MARKS_AND_BREAKS);
    }

    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tag(
                "aside",
                TagRule.of(aside -> aside.hasClass("warning") && aside.childNodeSize() == 2 && aside.childrenSize() == 2
                        ? TagRule.NO_ATTRIBUTES
                        : TagRule.REMOVE));
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        if (!(event instanceof PasteEvent.Tag tag)) {
            return Optional.empty();
        }
        return Optional.of(MESSAGE.write(
                TITLE.write(JsonObject.EMPTY, tag.textOf(tag.element().child(0))),
                tag.textOf(tag.element().child(1))));
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        return Optional.of(new Element("aside")
                .addClass("warning")
                .attr("role", "note")
                .appendChild(TITLE.toElement("header", data))
                .appendChild(MESSAGE.toElement("p", data)));
    }
}
