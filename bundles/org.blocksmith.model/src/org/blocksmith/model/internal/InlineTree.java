package org.blocksmith.model.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.eclipse.jdt.annotation.Nullable;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Makes the element that holds a text. {@link SimpleMarkup} is built directly, and only other markup goes through the parser. */
public final class InlineTree implements SimpleMarkup.Visitor {
    /** Within these, a parser reads inline markup as it does anywhere in a page. */
    private static final Set<String> ORDINARY = Set.of(
            "p",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6",
            "li",
            "td",
            "th",
            "caption",
            "blockquote",
            "footer",
            "header",
            "summary",
            "figcaption",
            "div",
            "span");

    private final boolean isStored;
    private Element open;
    private boolean hasJustClosed;

    private InlineTree(Element root, boolean isStored) {
        this.isStored = isStored;
        open = root;
    }

    /** A new element with the text as its content. */
    public static Element of(String tag, RichText text) {
        List<RichText.Run> runs = text.runs();
        boolean isPlain =
                runs.size() == 1 && runs.get(0).marks().isEmpty() && text.text().indexOf('\n') < 0;
        String html = isPlain ? "" : text.toHtml();
        if (html.indexOf('<') < 0) {
            return Trees.element(tag).text(text.text());
        }
        Element element = built(tag, html, false);
        return element != null ? element : new Element(tag).append(UntrustedHtml.readable(html));
    }

    /** The same for the text that {@link InlineReader} reads from stored HTML. That is not read if it would be written as it stands. */
    public static Element ofStored(String tag, String html, boolean newlineBreaks) {
        Element element = html.isEmpty() || html.contains(RichText.OBJECT) ? null : built(tag, html, true);
        return element != null ? element : of(tag, InlineReader.read(html, newlineBreaks));
    }

    private static @Nullable Element built(String tag, String html, boolean isStored) {
        Element element = Trees.element(tag);
        return ORDINARY.contains(tag) && SimpleMarkup.scan(html, new InlineTree(element, isStored)) ? element : null;
    }

    /** Marks that touch may be joined or nested the other way round when they are written. */
    @Override
    public boolean open(Mark mark) {
        Element element = Trees.element(mark.tag());
        if (!mark.attributes().isEmpty()) {
            for (Map.Entry<String, String> attribute : mark.attributes().entrySet()) {
                element.attributes().put(attribute.getKey(), attribute.getValue());
            }
        }
        open.appendChild(element);
        open = element;
        return !(isStored && hasJustClosed);
    }

    @Override
    public void close() {
        open = Objects.requireNonNull(open.parent());
        hasJustClosed = true;
    }

    @Override
    public boolean lineBreak() {
        open.appendChild(Trees.element("br"));
        hasJustClosed = false;
        return true;
    }

    @Override
    public void text(String source, int start, int end) {
        open.appendChild(new TextNode(source.substring(start, end)));
        hasJustClosed = false;
    }
}
