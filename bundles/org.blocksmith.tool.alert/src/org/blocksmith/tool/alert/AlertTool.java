package org.blocksmith.tool.alert;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Conversion;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/**
 * A message in a coloured box: {@code {type, align, message}}. Its config has {@code alertTypes}, {@code defaultType}, {@code defaultAlign}
 * and {@code messagePlaceholder}.
 */
public final class AlertTool implements BlockTool {
    static final Labels LABELS = Labels.of(AlertTool.class);

    private static final Field MESSAGE = Field.html("message");
    private static final List<Field> FIELDS = List.of(MESSAGE);
    private static final Set<String> KEYS = Set.of("type", "align", "message");
    private static final List<String> ALIGNMENTS = List.of("left", "center", "right");

    private List<AlertType> offered = List.of(AlertType.values());
    private AlertType defaultType = AlertType.INFO;
    private String defaultAlign = "left";

    @Override
    public void prepare(JsonObject config) {
        List<AlertType> listed = config.array("alertTypes").items().stream()
                .flatMap(id -> AlertType.named(id.asText()).stream())
                .toList();
        offered = listed.isEmpty() ? offered : listed;
        defaultType = AlertType.named(config.text("defaultType"))
                .orElse(offered.contains(defaultType) ? defaultType : offered.get(0));
        defaultAlign = ALIGNMENTS.contains(config.text("defaultAlign")) ? config.text("defaultAlign") : defaultAlign;
    }

    static Icon icon(String name) {
        return Icon.of(AlertTool.class, "icons/" + name + ".svg");
    }

    AlertType type(JsonObject data) {
        return AlertType.named(data.text("type")).orElse(defaultType);
    }

    String align(JsonObject data) {
        return ALIGNMENTS.contains(data.text("align")) ? data.text("align") : defaultAlign;
    }

    @Override
    public List<Field> fields(JsonObject data) {
        return FIELDS;
    }

    /** Other tools have this name too. Their data stays a stub, which a clean save keeps. */
    @Override
    public boolean accepts(JsonObject data) {
        return recognizes(data) && Field.areText(FIELDS, data);
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return KEYS.containsAll(data.keys()) || data.has("message") && !data.has("title");
    }

    /** A type that only the document's host knows is kept, and shown as the default one. */
    @Override
    public JsonObject normalize(JsonObject data) {
        JsonObject typed = data.get("type") == JsonNull.NULL ? data.with("type", defaultType.id()) : data;
        return Field.fill(FIELDS, typed.with("align", align(data)));
    }

    @Override
    public boolean validate(JsonObject data) {
        return !data.text("message").isBlank();
    }

    @Override
    public Rules sanitize() {
        return Rules.field("message", Rules.MARKS_AND_BREAKS);
    }

    @Override
    public Optional<JsonObject> merge(JsonObject data, JsonObject following) {
        return Optional.of(MESSAGE.append(data, following));
    }

    @Override
    public Conversion conversion() {
        return Conversion.field("message");
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        JsonObject data = block.data();
        List<MenuEntry> types = offered.stream()
                .map(type -> choice(block, "type", type.id()).active(type == type(data)))
                .toList();
        List<MenuEntry> alignments = ALIGNMENTS.stream()
                .map(align -> choice(block, "align", align).active(align.equals(align(data))))
                .toList();
        return List.of(
                MenuEntry.submenu(LABELS.get("type"), types).icon(type(data).icon()),
                MenuEntry.submenu(LABELS.get("align"), alignments).icon(icon(align(data))));
    }

    private static MenuEntry choice(BlockApi block, String key, String value) {
        return MenuEntry.of(LABELS.get(key + "." + value), () -> block.update(JsonObject.of(key, value)))
                .icon(icon(value));
    }

    /** Takes back the box of its own export. */
    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tag(
                "aside",
                TagRule.of(box -> box.hasClass("alert") && box.childNodeSize() == 1 && box.selectFirst("> p") != null
                        ? TagRule.attributes("class")
                        : TagRule.REMOVE));
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        if (!(event instanceof PasteEvent.Tag tag)) {
            return Optional.empty();
        }
        Element box = tag.element();
        String align = ALIGNMENTS.stream()
                .filter(name -> box.hasClass("align-" + name))
                .findFirst()
                .orElse("left");
        return Stream.of(AlertType.values())
                .filter(type -> box.hasClass("alert-" + type.id()))
                .findFirst()
                .map(type -> MESSAGE.write(JsonObject.of("type", type.id()).with("align", align), tag.textOf(box)));
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        Element box = new Element("aside")
                .addClass("alert")
                .addClass("alert-" + type(data).id())
                .attr("role", "note")
                .appendChild(MESSAGE.toElement("p", data));
        return Optional.of(align(data).equals("left") ? box : box.addClass("align-" + align(data)));
    }
}
