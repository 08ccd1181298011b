package org.blocksmith.tool.math;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.Labels;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Edit;
import org.blocksmith.tools.ExportContext;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.TagRule;
import org.jsoup.nodes.Element;

/** A formula on lines of its own, as the web's LaTeX tool stores it: {@code {math}}. */
public final class MathTool implements BlockTool {
    static final Labels LABELS = Labels.of(MathTool.class);
    static final Field MATH = Field.plain("math");

    private static final List<Field> FIELDS = List.of(MATH);

    @Override
    public List<Field> fields(JsonObject data) {
        return FIELDS;
    }

    /** The data of another tool with this name stays a stub, which a clean save keeps. */
    @Override
    public boolean accepts(JsonObject data) {
        return recognizes(data) && Field.areText(FIELDS, data);
    }

    @Override
    public boolean validate(JsonObject data) {
        return !data.text("math").isBlank();
    }

    @Override
    public String sourceLanguage(JsonObject data) {
        return "latex";
    }

    /** Enter starts a new line of the source. On an empty last line, it leaves the block. */
    @Override
    public Optional<Edit> onKey(Key key, JsonObject data, TextSelection selection) {
        String text = MATH.read(data).text();
        if (key == Key.ENTER && text.endsWith("\n") && selection.from().offset() == text.length()) {
            return Optional.of(Edit.leave(MATH.write(data, RichText.of(text.stripTrailing()))));
        }
        return key == Key.ENTER ? Edit.source(key, MATH, data, selection) : Optional.empty();
    }

    /** Takes back the block of its own export. */
    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tag(
                "div", TagRule.of(block -> block.hasClass("math-block") ? TagRule.NO_ATTRIBUTES : TagRule.REMOVE));
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        return event instanceof PasteEvent.Tag tag
                ? Optional.of(JsonObject.of("math", tag.element().wholeText().strip()))
                : Optional.empty();
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        return Optional.of(block(FormulaHtml.source(MATH.read(data).text())));
    }

    @Override
    public Optional<Element> toHtml(JsonObject data, JsonObject tunes, ExportContext context) {
        return Optional.of(
                validate(data) ? block(FormulaHtml.of(MATH.read(data).text(), true, context)) : new Element("div"));
    }

    private static Element block(Element formula) {
        return new Element("div").addClass("math-block").appendChild(formula);
    }

    @Override
    public Optional<String> toText(JsonObject data) {
        return Optional.of(MATH.read(data).text());
    }
}
