package org.blocksmith.tool.quote;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Conversion;
import org.blocksmith.tools.Edit;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/** A quotation: {@code {text, caption, alignment}}. Its config has {@code defaultAlignment} and two placeholders. */
public final class QuoteTool implements BlockTool {
    static final Labels LABELS = Labels.of(QuoteTool.class);

    private static final Field TEXT = Field.html("text");
    private static final Field CAPTION = Field.html("caption");
    private static final List<Field> FIELDS = List.of(TEXT, CAPTION);
    private static final List<String> ALIGNMENTS = List.of("left", "center");
    private static final String DASH = "\u2014 ";

    private String defaultAlignment = "left";

    @Override
    public void prepare(JsonObject config) {
        defaultAlignment = config.text("defaultAlignment").equals("center") ? "center" : "left";
    }

    String alignment(JsonObject data) {
        return ALIGNMENTS.contains(data.text("alignment")) ? data.text("alignment") : defaultAlignment;
    }

    @Override
    public List<Field> fields(JsonObject data) {
        return FIELDS;
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return data.has("text") || Set.of("caption", "alignment").containsAll(data.keys());
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        return Field.fill(FIELDS, data).with("alignment", alignment(data));
    }

    @Override
    public Rules sanitize() {
        return Rules.field("text", Rules.MARKS_AND_BREAKS).and("caption", Rules.MARKS_AND_BREAKS);
    }

    @Override
    public boolean enableLineBreaks() {
        return true;
    }

    /** Enter leaves the quote from the caption's end, and from an empty last line of the text. */
    @Override
    public Optional<Edit> onKey(Key key, JsonObject data, TextSelection selection) {
        Position at = selection.head();
        RichText text = FIELDS.get(at.field()).read(data);
        if (key != Key.ENTER || at.offset() < text.length()) {
            return Optional.empty();
        }
        if (at.field() == 1) {
            return Optional.of(Edit.leave(data));
        }
        return text.text().endsWith("\n")
                ? Optional.of(Edit.leave(TEXT.write(data, text.slice(0, text.length() - 1))))
                : Optional.empty();
    }

    @Override
    public Conversion conversion() {
        return Conversion.field("text")
                .exporting(data -> CAPTION.read(data).isEmpty()
                        ? TEXT.read(data)
                        : RichText.join(" " + DASH, List.of(TEXT.read(data), CAPTION.read(data))));
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        return ALIGNMENTS.stream()
                .filter(alignment -> block.editor().tools().fileFormat().isEmpty())
                .map(alignment -> MenuEntry.of(
                                LABELS.get(alignment), () -> block.update(JsonObject.of("alignment", alignment)))
                        .icon(Icon.of(QuoteTool.class, "icons/" + alignment + ".svg"))
                        .active(alignment.equals(alignment(block.data()))))
                .toList();
    }

    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tag("blockquote", TagRule.fixed("class", "center"));
    }

    /** The caption is a last {@code footer} or {@code cite}, or a last paragraph that starts with a dash. */
    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        if (!(event instanceof PasteEvent.Tag tag) || tag.text().isEmpty()) {
            return Optional.empty();
        }
        RichText caption = RichText.EMPTY;
        Element last = tag.element().lastElementChild();
        if (last != null && last.nextSibling() == null && last.previousSibling() != null) {
            RichText text = tag.textOf(last);
            boolean dashed = last.nameIs("p") && text.text().startsWith(DASH);
            if (dashed || last.nameIs("footer") || last.nameIs("cite")) {
                caption = dashed ? text.slice(DASH.length()) : text;
                last.remove();
            }
        }
        JsonObject data = CAPTION.write(TEXT.write(JsonObject.EMPTY, tag.textOf(tag.element())), caption);
        return Optional.of(tag.element().hasClass("center") ? data.with("alignment", "center") : data);
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        Element quote = new Element("blockquote").appendChild(TEXT.toElement("p", data));
        if (alignment(data).equals("center")) {
            quote.addClass("center");
        }
        return Optional.of(CAPTION.read(data).isEmpty() ? quote : quote.appendChild(CAPTION.toElement("footer", data)));
    }
}
