package org.blocksmith.export.internal;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.model.internal.UntrustedHtml;
import org.blocksmith.sanitize.Sanitizer;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Has the last word on each outermost element of an export. A tree that is {@linkplain StableHtml stable} is taken as it is. Any other is
 * written, and the sanitizer cleans what a parser reads back. An instance serves one thread.
 */
public final class PageCleaner {
    private final Sanitizer sanitizer;
    private final StableHtml stable = new StableHtml();

    public PageCleaner(Sanitizer sanitizer) {
        this.sanitizer = sanitizer;
    }

    /** The safe HTML of an element that has no parent. */
    public String html(Element element) {
        Optional<String> html = stable.write(element);
        return html.isPresent() ? html.get() : sanitized(element);
    }

    /** The same by way of the sanitizer, whatever the tree. */
    public String sanitized(Element element) {
        // Formats parse the result again.
        return UntrustedHtml.readable(sanitizer.cleanPage(UntrustedHtml.write(element), PageMarkup.rules()));
    }

    /** The {@code body} that a parser makes of the safe HTML, or nothing if that is blank. The element is used up. */
    public Optional<Element> body(Element element) {
        if (stable.write(element).isEmpty()) {
            return Optional.of(sanitized(element))
                    .filter(html -> !html.isBlank())
                    .map(UntrustedHtml::parse);
        }
        for (Node node = element; node != null; node = Trees.next(node, element)) {
            if (node instanceof Element parent && hasLooseText(parent)) {
                joinTexts(parent);
            }
        }
        Element body = Trees.element("body").appendChild(element);
        Trees.element("html").appendChild(body);
        return Optional.of(body);
    }

    /** A parser makes no empty text, and no two in a row. */
    private static boolean hasLooseText(Element parent) {
        for (int i = 0; i < parent.childNodeSize(); i++) {
            if (parent.childNode(i) instanceof TextNode text
                    && (text.getWholeText().isEmpty() || i > 0 && parent.childNode(i - 1) instanceof TextNode)) {
                return true;
            }
        }
        return false;
    }

    private static void joinTexts(Element parent) {
        List<Node> children = parent.childNodes();
        parent.empty();
        StringBuilder text = new StringBuilder();
        for (Node child : children) {
            if (child instanceof TextNode part) {
                text.append(part.getWholeText());
            } else {
                flush(text, parent);
                parent.appendChild(child);
            }
        }
        flush(text, parent);
    }

    private static void flush(StringBuilder text, Element parent) {
        if (!text.isEmpty()) {
            parent.appendText(text.toString());
            text.setLength(0);
        }
    }
}
