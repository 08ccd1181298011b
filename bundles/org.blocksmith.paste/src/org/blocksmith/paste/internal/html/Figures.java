package org.blocksmith.paste.internal.html;

import java.util.Objects;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineReader;
import org.jsoup.nodes.Element;

/** Joins a caption to what it belongs to, where the markup leaves no doubt. Any other caption stays a paragraph. */
public final class Figures {
    /** The attribute of an image that holds its caption, as inline HTML. */
    public static final String CAPTION = "data-caption";

    private Figures() {}

    static void apply(Element body) {
        for (Element caption : body.select("figure > figcaption")) {
            Element figure = Objects.requireNonNull(caption.parent());
            Element image = figure.selectFirst("> img");
            Element quote = figure.selectFirst("> blockquote");
            RichText text = InlineReader.read(caption).strip();
            if (image != null
                    && (figure.hasClass("described")
                            || image.attr("alt").strip().equals(text.text()))) {
                image.attr(CAPTION, text.toHtml());
                caption.remove();
            } else if (quote != null) {
                quote.appendChild(caption.tagName("footer"));
            }
        }
    }
}
