package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.tools.internal.shared.TableHtml;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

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
                    loose = Trees.element("span");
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
        return list.hasAttr("start") && list.attr("start").matches("\\d{1,9}")
                ? Integer.parseInt(list.attr("start"))
                : 1;
    }

    /** {@code [x] } or {@code [ ] } for an item with a box, else nothing. */
    static String box(Element item) {
        for (Element child = item.firstElementChild(); child != null; child = child.nextElementSibling()) {
            if (child.nameIs("input")) {
                return child.hasAttr("checked") ? "[x] " : "[ ] ";
            }
        }
        return "";
    }

    /** The cells of a table, row by row. An empty cell stands in each place that a merged one covers. */
    static List<List<Element>> cells(Element table) {
        List<List<Element>> rows = new ArrayList<>();
        // For each column, the index of the first row that no span from above reaches.
        Map<Integer, Integer> freeFrom = new HashMap<>();
        for (Element row : TableHtml.rows(table)) {
            List<Element> cells = new ArrayList<>();
            Runnable fillCovered = () -> {
                while (freeFrom.getOrDefault(cells.size(), 0) > rows.size()) {
                    cells.add(new Element("td"));
                }
            };
            for (Element cell = row.firstElementChild(); cell != null; cell = cell.nextElementSibling()) {
                fillCovered.run();
                for (int i = 0; i < span(cell, "colspan"); i++) {
                    freeFrom.put(cells.size() + i, rows.size() + span(cell, "rowspan"));
                }
                cells.add(cell);
            }
            fillCovered.run();
            rows.add(cells);
        }
        return rows;
    }

    private static int span(Element cell, String attribute) {
        return cell.hasAttr(attribute) && cell.attr(attribute).matches("[1-9]\\d{0,5}")
                ? Integer.parseInt(cell.attr(attribute))
                : 1;
    }

    /** The text with one prefix before its first line, and another before the rest. */
    static String indent(String text, String first, String rest) {
        StringBuilder indented = new StringBuilder(first);
        int start = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
            boolean isNextEmpty = end + 1 == text.length() || text.charAt(end + 1) == '\n';
            indented.append(text, start, end + 1).append(isNextEmpty ? rest.stripTrailing() : rest);
            start = end + 1;
        }
        return indented.append(text.substring(start)).toString();
    }

    /** The same as {@link Element#wholeText}, which sets up a stream for each call. */
    static String wholeText(Element root) {
        StringBuilder text = new StringBuilder();
        for (Node node = root; node != null; node = Trees.next(node, root)) {
            text.append(node instanceof TextNode part ? part.getWholeText() : node.nameIs("br") ? "\n" : "");
        }
        return text.toString();
    }

    /** The text of a {@code pre}, without the last line end, which browsers do not show. */
    static String source(Element pre) {
        String text = wholeText(pre);
        return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }
}
