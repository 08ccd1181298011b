package org.blocksmith.paste.internal.html;

import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Removes what a reader does not see, and puts the text of tiny pictures in their place. */
final class InvisibleContent {
    private static final Set<String> NEVER_SHOWN = Set.of(
            "script",
            "style",
            "template",
            "title",
            "meta",
            "link",
            "base",
            "noscript",
            "xml",
            "annotation",
            "annotation-xml",
            "desc",
            "defs",
            "metadata",
            "datalist",
            "rp",
            "noembed",
            "noframes",
            "colgroup",
            "col",
            "source",
            "track",
            "param",
            "map");
    private static final Set<String> FOR_SCREEN_READERS = Set.of("sr-only", "visually-hidden");
    /** A picture up to this size is an icon or an emoji within the line. */
    private static final int ICON_PIXELS = 24;

    private InvisibleContent() {}

    static void apply(Element parent, Styles styles, EmbeddedContent embedded) {
        Dom.rewrite(
                parent,
                node -> node instanceof Element element
                        ? shown(element, styles, embedded)
                        : node instanceof TextNode ? List.of(node) : List.of());
    }

    private static List<Node> shown(Element element, Styles styles, EmbeddedContent embedded) {
        if (NEVER_SHOWN.contains(element.normalName()) || isHidden(element, styles)) {
            return element.nameIs("td") || element.nameIs("th") ? List.of(element.empty()) : List.of();
        }
        if (element.nameIs("img") && isIcon(element)) {
            return List.of(new TextNode(element.attr("alt")));
        }
        return embedded.replacement(element).orElseGet(() -> {
            apply(element, styles, embedded);
            return List.of(element);
        });
    }

    private static boolean isHidden(Element element, Styles styles) {
        return element.hasAttr("hidden")
                || styles.get(element, "display").equals("none")
                || styles.get(element, "visibility").equals("hidden")
                || styles.get(element, "mso-hide").equals("all")
                || element.hasAttr("class") && element.classNames().stream().anyMatch(FOR_SCREEN_READERS::contains);
    }

    private static boolean isIcon(Element image) {
        boolean tiny =
                Math.max(Dom.number(image, "width", Integer.MAX_VALUE), Dom.number(image, "height", 0)) <= ICON_PIXELS;
        return tiny || image.className().matches("(?s).*(emoji|emoticon|math).*");
    }
}
