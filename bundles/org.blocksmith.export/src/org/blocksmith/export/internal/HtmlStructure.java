package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** The structure that the Markdown and the text writer both read from HTML. */
final class HtmlStructure {
    private static final Set<String> BLOCKS = Set.of(
            "address",
            "article",
            "aside",
            "blockquote",
            "caption",
            "center",
            "fieldset",
            "legend",
            "main",
            "nav",
            "dd",
            "details",
            "div",
            "dl",
            "dt",
            "figcaption",
            "figure",
            "footer",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6",
            "header",
            "hr",
            "li",
            "ol",
            "p",
            "pre",
            "section",
            "summary",
            "table",
            "ul");

    private HtmlStructure() {}

    /** The element's children as blocks. Inline content between blocks comes as a {@code span}. */
    static List<Element> blocks(Element parent) {
        List<Element> blocks = new ArrayList<>();
        Element loose = null;
        for (Node node : parent.childNodes()) {
            if (node instanceof Element element && BLOCKS.contains(element.normalName())) {
                blocks.add(element);
                loose = null;
            } else if (!node.nameIs("input")) {
                if (loose == null) {
                    loose = new Element("span");
                    blocks.add(loose);
                }
                loose.appendChild(node.clone());
            }
        }
        return blocks;
    }

    static boolean isList(Element element) {
        return element.nameIs("ul") || element.nameIs("ol");
    }

    static int start(Element list) {
        return list.attr("start").matches("\\d{1,8}") ? Integer.parseInt(list.attr("start")) : 1;
    }

    /** {@code [x] } or {@code [ ] } for an item with a box, else nothing. */
    static String box(Element item) {
        Element box = item.selectFirst("> input");
        return box == null ? "" : box.hasAttr("checked") ? "[x] " : "[ ] ";
    }

    static List<Element> rows(Element table) {
        return table.select("> tr, > * > tr");
    }

    /** The text with one prefix before its first line, and another before the rest. */
    static String indent(String text, String first, String rest) {
        String[] lines = text.split("\n", -1);
        return IntStream.range(0, lines.length)
                .mapToObj(i -> i == 0 ? first + lines[i] : lines[i].isEmpty() ? rest.stripTrailing() : rest + lines[i])
                .collect(Collectors.joining("\n"));
    }

    /** The text of a {@code pre}, without the last line end, which browsers do not show. */
    static String source(Element pre) {
        String text = pre.wholeText();
        return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }
}
