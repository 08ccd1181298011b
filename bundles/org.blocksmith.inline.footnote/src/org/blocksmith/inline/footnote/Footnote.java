package org.blocksmith.inline.footnote;

import java.util.Optional;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.AtomTool;
import org.blocksmith.tools.ExportContext;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.TextLook;
import org.jsoup.nodes.Element;

/**
 * A footnote as Editor.js's footnotes tune stores it: the marker {@code <sup data-tune="footnotes" data-id>} in the text, and {@code {id,
 * content, superscript}} in the block's tune {@code footnotes}. Its config has a {@code placeholder}.
 */
public final class Footnote implements AtomTool, AtomTool.Source {
    private static final Labels LABELS = Labels.of(Footnote.class);
    private static final String TUNE = "footnotes";

    private volatile String placeholder = "";

    @Override
    public void prepare(JsonObject config) {
        placeholder = config.has("placeholder") ? config.text("placeholder") : LABELS.get("placeholder");
    }

    @Override
    public Mark mark() {
        return Mark.of("sup").with("data-tune", TUNE).with("data-id", "").withContent(RichText.of("1"));
    }

    @Override
    public boolean matches(Mark mark) {
        return mark.attribute("data-tune").equals(TUNE);
    }

    @Override
    public Rules sanitize() {
        return Rules.tag("sup", TagRule.fixed("data-tune", TUNE).or(TagRule.attributes("data-id")));
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return around.in(Ink.ACCENT);
    }

    @Override
    public String name(Atom atom) {
        return LABELS.get("name", atom.mark().content().text(), text(atom));
    }

    @Override
    public String text(Atom atom) {
        return read(atom).plainText();
    }

    @Override
    public boolean takesSelection() {
        return false;
    }

    @Override
    public Atom numbered(Atom atom, int number) {
        JsonObject entry =
                atom.entry().has("content") ? atom.entry() : atom.entry().with("content", "");
        return new Atom(
                atom.mark().withContent(RichText.of(Integer.toString(number))), entry.with("superscript", number));
    }

    @Override
    public Optional<Element> toHtml(Atom atom, ExportContext context) {
        return atom.entry().isEmpty() ? Optional.empty() : Optional.of(context.footnote(read(atom)));
    }

    @Override
    public Optional<Source> source() {
        return Optional.of(this);
    }

    @Override
    public String placeholder() {
        return placeholder;
    }

    @Override
    public boolean takesMarks() {
        return true;
    }

    @Override
    public RichText read(Atom atom) {
        return RichText.fromHtml(atom.entry().text("content"));
    }

    @Override
    public Atom write(Atom atom, RichText text) {
        return new Atom(atom.mark(), atom.entry().with("content", text.toHtml()));
    }
}
