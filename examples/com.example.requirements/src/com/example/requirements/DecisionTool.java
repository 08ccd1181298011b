package com.example.requirements;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.ExportContext;
import org.blocksmith.tools.Field;
import org.jsoup.nodes.Element;

/** A container: a question, with any blocks for and against it. Its data is {@code {question, pros: [blocks], cons: [blocks]}}. */
public final class DecisionTool implements BlockTool {
    static final Labels LABELS = Labels.of(DecisionTool.class);

    /** The slots, in the order in which plugin.xml declares them. */
    static final List<String> SIDES = List.of("pros", "cons");

    private static final Field QUESTION = Field.html("question");

    @Override
    public List<Field> fields(JsonObject data) {
        return List.of(QUESTION);
    }

    @Override
    public Optional<Element> toHtml(JsonObject data, JsonObject tunes, ExportContext context) {
        Element section = new Element("section").appendChild(QUESTION.toElement("header", data));
        for (int slot = 0; slot < context.slotCount(); slot++) {
            section.appendElement("h4").text(LABELS.get(SIDES.get(slot)));
            context.appendSlot(slot, section);
        }
        return Optional.of(section);
    }
}
