package org.blocksmith.inline.html;

import java.util.Optional;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.AtomTool;
import org.blocksmith.tools.ExportContext;
import org.blocksmith.tools.TextLook;
import org.jsoup.nodes.Element;

/**
 * A tag or a comment that stood within a line of Markdown: {@code <span class="html-source" data-html data-atom>}. It is
 * shown and edited as source. Markdown gets it back as it stands.
 */
public final class InlineHtml implements AtomTool, AtomTool.Source {
    static final String SOURCE = "data-html";

    private static final Labels LABELS = Labels.of(InlineHtml.class);
    private static final String CLASS = "html-source";

    private static Mark of(String source) {
        return Mark.of("span").with("class", CLASS).with(SOURCE, source).withContent(RichText.EMPTY);
    }

    @Override
    public Mark mark() {
        return of("");
    }

    @Override
    public boolean matches(Mark mark) {
        return mark.attribute("class").equals(CLASS);
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return around;
    }

    @Override
    public String name(Atom atom) {
        return LABELS.get("name", text(atom));
    }

    @Override
    public String text(Atom atom) {
        return atom.mark().attribute(SOURCE);
    }

    /** A page gets what a parser makes of the source alone, such as an anchor. The export filters that like any markup. */
    @Override
    public Optional<Element> toHtml(Atom atom, ExportContext context) {
        if (!context.isHtml()) {
            return Optional.empty();
        }
        Element parsed = new Element("span").append(text(atom));
        return Optional.of(new Element("span").appendChildren(parsed.children()));
    }

    /** The reader of Markdown offers its source in this element. */
    @Override
    public Optional<Mark> onPaste(Element element) {
        return element.nameIs("x-source") && element.parent() == null
                ? Optional.of(of(element.attr(SOURCE)))
                : Optional.empty();
    }

    @Override
    public Optional<AtomTool.Source> source() {
        return Optional.of(this);
    }

    @Override
    public String placeholder() {
        return LABELS.get("placeholder");
    }

    @Override
    public RichText read(Atom atom) {
        return RichText.of(text(atom));
    }

    @Override
    public Atom write(Atom atom, RichText text) {
        return Atom.of(of(text.text()));
    }
}
