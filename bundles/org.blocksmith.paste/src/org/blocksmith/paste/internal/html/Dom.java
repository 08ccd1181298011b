package org.blocksmith.paste.internal.html;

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

    static boolean isHeading(Element element) {
        String name = element.normalName();
        return name.length() == 2 && name.charAt(0) == 'h' && Character.isDigit(name.charAt(1));
    }

    /** Whether a reader would see anything of the node. */
    static boolean shows(Node node) {
        return node instanceof TextNode text
                ? !text.isBlank()
                : node instanceof Element element && (element.hasText() || element.selectFirst("img, hr") != null);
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

    /** Takes the children out of the element. */
    static List<Node> takeChildren(Element parent) {
        List<Node> children = parent.childNodes();
        parent.empty();
        return children;
    }
}
