package org.blocksmith.paste.internal.html;

import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Prepares blocks for a place that holds only lines of text, such as a table cell or a footnote. */
final class Flattening {
    private static final Set<String> MORE_THAN_TEXT =
            Set.of("ul", "ol", "pre", "table", "blockquote", "details", "hr", "img");

    private Flattening() {}

    /**
     * Writes the markers of lists out, keeps the lines of code apart, and puts placeholders for pictures.
     *
     * @return whether the place held anything but paragraphs
     */
    static boolean apply(Element place) {
        List<Element> blocks = place.stream()
                .skip(1)
                .filter(part -> (MORE_THAN_TEXT.contains(part.normalName()) || Dom.isHeading(part)) && Dom.shows(part))
                .toList();
        for (Element block : blocks) {
            if (Dom.isList(block)) {
                writeMarkers(block);
            } else if (block.nameIs("pre")) {
                writeLines(block);
            } else if (block.nameIs("img")) {
                block.replaceWith(new TextNode(Pictures.placeholder(block)));
            }
        }
        return !blocks.isEmpty();
    }

    private static void writeMarkers(Element list) {
        int number = Dom.number(list, "start", 1);
        for (Element item : list.children()) {
            number = Dom.number(item, "value", number);
            String marker = Counters.marker(list, item, number++);
            Dom.prefix(item, marker.isEmpty() ? "\u2022 " : marker);
        }
    }

    private static void writeLines(Element listing) {
        String[] lines = listing.wholeText().split("\n", -1);
        Element code = listing.empty().appendElement("code").appendText(lines[0]);
        for (int i = 1; i < lines.length; i++) {
            code.appendChild(new Element("br")).appendText(lines[i]);
        }
    }
}
