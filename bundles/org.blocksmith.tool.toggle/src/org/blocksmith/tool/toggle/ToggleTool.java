package org.blocksmith.tool.toggle;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Conversion;
import org.blocksmith.tools.ExportContext;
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
 * A title that shows or hides the blocks after it: {@code {text, status, fk, items}}. The editor keeps {@code items} up to date. On the
 * web, {@code fk} ties those blocks to their toggle, so no two toggles may share one.
 */
public final class ToggleTool implements BlockTool {
    static final Labels LABELS = Labels.of(ToggleTool.class);
    private static final Field TEXT = Field.html("text");
    private static final List<Field> FIELDS = List.of(TEXT);
    private static final String STATUS = "status";

    @Override
    public List<Field> fields(JsonObject data) {
        return FIELDS;
    }

    /** The data of another tool with this name stays a stub, which shows its text. */
    @Override
    public boolean accepts(JsonObject data) {
        return Field.areText(FIELDS, data)
                && (data.has("text") || Set.of(STATUS, "fk", "items").containsAll(data.keys()));
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        JsonObject complete = withOpen(Field.fill(FIELDS, data), isOpen(data));
        complete = complete.text("fk").isEmpty() ? forCopy(complete) : complete;
        return complete.has("items") ? complete : complete.with("items", 0);
    }

    @Override
    public JsonObject forCopy(JsonObject data) {
        return data.with("fk", "fk-" + UUID.randomUUID());
    }

    @Override
    public boolean isOpen(JsonObject data) {
        return !data.text(STATUS).equals("closed");
    }

    @Override
    public JsonObject withOpen(JsonObject data, boolean open) {
        return data.with(STATUS, open ? "open" : "closed");
    }

    @Override
    public Rules sanitize() {
        return Rules.field("text", Rules.MARKS_AND_BREAKS);
    }

    @Override
    public Conversion conversion() {
        return Conversion.field("text");
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        boolean open = block.isOpen();
        return List.of(MenuEntry.of(LABELS.get(open ? "close" : "open"), () -> block.setOpen(!open))
                .icon(Icon.of(ToggleTool.class, open ? "icons/closed.svg" : "icons/open.svg")));
    }

    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tag("details", TagRule.attributes("open"));
    }

    /** The element has only its summary. Paste makes blocks of the rest, and counts them. */
    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        return event instanceof PasteEvent.Tag tag
                ? Optional.of(withOpen(
                        TEXT.write(JsonObject.EMPTY, tag.textOf(tag.element())),
                        tag.element().hasAttr("open")))
                : Optional.empty();
    }

    @Override
    public Optional<Element> toHtml(JsonObject data, JsonObject tunes, ExportContext context) {
        Element details =
                new Element("details").attr("open", isOpen(data)).appendChild(TEXT.toElement("summary", data));
        return Optional.of(context.slotCount() == 0 ? details : context.appendSlot(0, details));
    }
}
