package com.example.requirements;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.blocksmith.model.Labels;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Conversion;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.jsoup.nodes.Element;

/** A requirement: {@code {id, priority, text}}. Pasting a line such as "REQ-12: The pump stops" makes one. */
public final class RequirementTool implements BlockTool {
    static final Labels LABELS = Labels.of(RequirementTool.class);
    static final List<String> PRIORITIES = List.of("must", "should", "could");

    private static final Field TEXT = Field.html("text");

    static String priority(JsonObject data) {
        return PRIORITIES.contains(data.text("priority")) ? data.text("priority") : "should";
    }

    @Override
    public List<Field> fields(JsonObject data) {
        return List.of(TEXT);
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        return data.with("id", data.text("id")).with("priority", priority(data)).with("text", data.text("text"));
    }

    @Override
    public boolean isEmpty(JsonObject data) {
        return data.text("id").isEmpty() && TEXT.read(data).isEmpty();
    }

    @Override
    public boolean validate(JsonObject data) {
        return !isEmpty(data);
    }

    @Override
    public Conversion conversion() {
        return Conversion.field("text");
    }

    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.pattern("requirement", Pattern.compile("(REQ-\\d+): (.+)"));
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        if (event instanceof PasteEvent.Match line) {
            return Optional.of(TEXT.write(
                    JsonObject.of("id", line.match().group(1)),
                    RichText.of(line.match().group(2))));
        }
        return Optional.empty();
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        Element label = new Element("b").text(data.text("id") + " (" + LABELS.get(priority(data)) + ")");
        return Optional.of(TEXT.toElement("p", data).prependText(" ").prependChild(label));
    }
}
