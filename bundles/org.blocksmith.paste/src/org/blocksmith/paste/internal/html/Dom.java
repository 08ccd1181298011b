package org.blocksmith.paste.internal.html;

import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Questions about elements that several passes ask. */
public final class Dom {
    private static final Set<String> BLOCKS = Set.of(
            "address",
            "article",
            "aside",
            "blockquote",
            "body",
            "caption",
            "center",
            "dd",
            "details",
            "dialog",
            "dir",
            "div",
            "dl",
            "dt",
            "fieldset",
            "figcaption",
            "figure",
            "footer",
            "form",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6",
            "header",
            "hgroup",
            "hr",
            "legend",
            "li",
            "listing",
            "main",
            "menu",
            "nav",
            "ol",
            "p",
            "pre",
            "section",
            "summary",
            "table",
            "tbody",
            "td",
            "tfoot",
            "th",
            "thead",
            "tr",
            "ul");

    private Dom() {}

    public static boolean isBlock(@Nullable Node node) {
        return node instanceof Element element && BLOCKS.contains(element.normalName());
    }

    static boolean isList(@Nullable Node node) {
        return node != null && (node.nameIs("ul") || node.nameIs("ol"));
    }

    public static boolean isHeading(Element element) {
        String name = element.normalName();
        return name.length() == 2 && name.charAt(0) == 'h' && Character.isDigit(name.charAt(1));
    }

    /** Whether a reader would see anything of the node. */
    public static boolean shows(Node node) {
        return node.nodeStream()
                .anyMatch(part -> part instanceof TextNode text
                        ? text.getWholeText().chars().anyMatch(c -> !Character.isWhitespace(c) && c != '\u00a0')
                        : part.nameIs("img") || part.nameIs("hr"));
    }

    /** A whole number from an attribute, or the fallback. */
    static int number(Element element, String attribute, int fallback) {
        String value = element.attr(attribute).strip().replaceFirst("px$", "");
        return value.matches("-?\\d{1,9}") ? Integer.parseInt(value) : fallback;
    }

    /**
     * Replaces each child by the nodes that the function gives for it. Replacing children one by one would renumber
     * their siblings every time, which is quadratic.
     */
    static void rewrite(Element parent, Function<Node, List<Node>> replacement) {
        List<Node> children = parent.childNodes();
        parent.empty();
        for (Node child : children) {
            replacement.apply(child).forEach(parent::appendChild);
        }
    }

    /**
     * The element's tag and attributes. Jsoup's own shallow clone also copies its cached list of children, so that the
     * copy may later report the children of the original.
     */
    public static Element emptyCopy(Element element) {
        Element copy = new Element(element.tag(), "");
        element.attributes().forEach(attribute -> copy.attr(attribute.getKey(), attribute.getValue()));
        return copy;
    }

    /** A set that tells elements apart by identity. */
    public static Set<Element> newSet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    /** Puts text before the first text of the element, on the same line. */
    static void prefix(Element element, String text) {
        if (text.isEmpty()) {
            return;
        }
        Element line = element;
        while (line.firstChild() instanceof Element first && isBlock(first) && !isList(first)) {
            line = first;
        }
        line.prependText(text);
    }

    /** Takes the children out of the element, and puts them at the front of the queue in their order. */
    static void pushChildren(Element parent, Deque<Node> queue) {
        List<Node> children = takeChildren(parent);
        for (int i = children.size() - 1; i >= 0; i--) {
            queue.push(children.get(i));
        }
    }

    /** Takes the children out of the element. */
    static List<Node> takeChildren(Element parent) {
        List<Node> children = parent.childNodes();
        parent.empty();
        return children;
    }
}
