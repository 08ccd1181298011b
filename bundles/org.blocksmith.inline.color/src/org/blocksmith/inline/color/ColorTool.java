package org.blocksmith.inline.color;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mark;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.TextLook;

/** What both colour tools share. The key {@code colors} of the config replaces their palette by a list of CSS colours. */
abstract class ColorTool implements InlineTool, InlineTool.Input {
    private static final Labels LABELS = Labels.of(ColorTool.class);
    private static final List<String> NAMES =
            List.of("gray", "brown", "red", "orange", "yellow", "green", "blue", "purple", "pink");

    private final String tag;
    private volatile List<Choice> choices = List.of();

    ColorTool(String tag) {
        this.tag = tag;
    }

    /** The colours for the names above, in their order. */
    abstract List<String> palette();

    abstract StoredColors colors(String css);

    abstract Optional<Ink> swatch(String css);

    @Override
    public void prepare(JsonObject config) throws IOException {
        List<String> own =
                config.array("colors").items().stream().map(Json::asText).toList();
        List<String> all = own.isEmpty() ? palette() : own;
        List<Choice> made = new ArrayList<>();
        for (String css : all) {
            made.add(new Choice(own.isEmpty() ? LABELS.get(NAMES.get(made.size())) : css, mark(css), swatch(css)));
        }
        choices = List.copyOf(made);
    }

    @Override
    public Mark mark() {
        return choices.get(Math.min(NAMES.indexOf("red"), choices.size() - 1)).mark();
    }

    @Override
    public List<Choice> choices() {
        return choices;
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return StoredColors.of(mark).look(around);
    }

    @Override
    public Optional<Mark> normalize(Mark mark) {
        return Optional.of(StoredColors.of(mark).strip(mark));
    }

    @Override
    public Rules sanitize() {
        TagRule colors = TagRule.attribute("style", StoredColors::isOnlyColors)
                .or(TagRule.attribute("color", css -> Ink.ofText(css).isPresent()));
        TagRule ifColored = TagRule.of(element -> matches(Mark.of(element.normalName())
                        .with("style", element.attr("style"))
                        .with("color", element.attr("color")))
                ? colors
                : TagRule.REMOVE);
        return Rules.tag("span", ifColored)
                .and(tag, tag.equals("mark") ? TagRule.attribute("style", StoredColors::isOnlyColors) : ifColored);
    }

    @Override
    public Optional<Input> input() {
        return Optional.of(this);
    }

    @Override
    public String placeholder() {
        return LABELS.get("placeholder");
    }

    /** The colour is written as a browser writes it, so that a save in Editor.js changes nothing. */
    @Override
    public Mark mark(String value) throws InputException {
        int rgb = Ink.ofText(value.replaceFirst("^\\p{XDigit}{6}$", "#$0"))
                .orElseThrow(() -> new InputException(LABELS.get("invalid", value), 0))
                .light();
        return colors("rgb(" + (rgb >> 16) + ", " + (rgb >> 8 & 0xff) + ", " + (rgb & 0xff) + ")")
                .toMark(tag);
    }

    static String hex(String css) {
        return Ink.ofText(css).map(ink -> String.format("#%06x", ink.light())).orElse("");
    }
}
