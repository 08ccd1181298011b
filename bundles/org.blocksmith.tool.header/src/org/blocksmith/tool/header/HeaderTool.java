package org.blocksmith.tool.header;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Conversion;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/** A heading: {@code {text, level}}. Its config has {@code levels}, {@code defaultLevel} and {@code placeholder}. */
public final class HeaderTool implements BlockTool {
    static final Labels LABELS = Labels.of(HeaderTool.class);

    private static final Field TEXT = Field.html("text");
    private static final List<Field> FIELDS = List.of(TEXT);

    private List<Integer> levels = List.of(1, 2, 3, 4, 5, 6);
    private int defaultLevel = 2;

    @Override
    public void prepare(JsonObject config) {
        List<Integer> listed = levels.stream()
                .filter(level -> config.array("levels").items().contains(new JsonNumber(level)))
                .toList();
        levels = listed.isEmpty() ? levels : listed;
        int wanted = (int) config.number("defaultLevel", defaultLevel);
        defaultLevel = levels.contains(wanted) ? wanted : levels.get(0);
    }

    @Override
    public List<Field> fields(JsonObject data) {
        return FIELDS;
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return data.has("text") || Set.of("level").containsAll(data.keys());
    }

    @Override
    public int headingLevel(JsonObject data) {
        int level = (int) Math.max(0, Math.min(7, data.number("level", 0)));
        return levels.contains(level) ? level : defaultLevel;
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        return Field.fill(FIELDS, data).with("level", headingLevel(data));
    }

    @Override
    public boolean validate(JsonObject data) {
        return !data.text("text").isBlank();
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
    public List<MenuEntry> settings(BlockApi block) {
        return levels.stream()
                .map(level -> MenuEntry.of(
                                LABELS.get("level" + level), () -> block.update(JsonObject.EMPTY.with("level", level)))
                        .icon(Icon.of(HeaderTool.class, "icons/h" + level + ".svg"))
                        .active(level == headingLevel(block.data())))
                .toList();
    }

    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tags("h1", "h2", "h3", "h4", "h5", "h6");
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        return event instanceof PasteEvent.Tag tag
                ? tag.text()
                        .map(text -> TEXT.write(JsonObject.EMPTY, text)
                                .with("level", tag.element().normalName().substring(1)))
                : Optional.empty();
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        return Optional.of(TEXT.toElement("h" + headingLevel(data), data));
    }
}
