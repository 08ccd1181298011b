package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.model.internal.Trees;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Writes HTML as plain text: lists with their markers, and tables with tabs between the cells. */
final class TextWriter {

    private TextWriter() {}

    static String write(Element parent) {
        List<String> texts = new ArrayList<>();
        for (Element element : HtmlStructure.blocks(parent)) {
            String text = block(element);
            if (!text.isBlank()) {
                texts.add(text);
            }
        }
        return String.join("\n", texts);
    }

    private static String block(Element element) {
        return switch (element.normalName()) {
            case "span" -> inline(element);
            case "section" -> element.attr("role").equals(Footnotes.SECTION_ROLE) ? footnotes(element) : write(element);
            case "pre" -> HtmlStructure.source(element);
            case "hr" -> "* * *";
            case "ul", "ol" -> list(element);
            case "footer" -> "\u2014 " + write(element);
            case "table" ->
                Stream.concat(
                                element.select("> caption").stream().map(TextWriter::write),
                                HtmlStructure.cells(element).stream()
                                        .map(row -> row.stream()
                                                .map(cell -> inline(cell)
                                                        .replace('\t', ' ')
                                                        .replace('\n', ' '))
                                                .collect(Collectors.joining("\t"))))
                        .collect(Collectors.joining("\n"));
            default -> write(element);
        };
    }

    private static String footnotes(Element section) {
        List<Element> notes = Footnotes.notes(section);
        return IntStream.range(0, notes.size())
                .mapToObj(i -> "[" + (i + 1) + "] " + inline(notes.get(i)).strip())
                .collect(Collectors.joining("\n"));
    }

    private static String inline(Element element) {
        for (Element part :
                hasMarkerOrFormula(element) ? element.children().select("[role], math") : List.<Element>of()) {
            Optional<String> plain = part.attr("role").equals(Footnotes.MARKER_ROLE)
                    ? Optional.of("[" + part.text() + "]")
                    : Formulas.source(part);
            plain.ifPresent(shown -> part.replaceWith(new TextNode(shown)));
        }
        RichText read = InlineReader.read(element);
        // A picture that stands alone is given by its address, and one within a sentence by its description.
        String text =
                (read.text().replace(RichText.OBJECT, "").isBlank() ? "" : read.plainText()).replace('\u00a0', ' ');
        Element image = text.isBlank() ? element.selectFirst("img") : null;
        return image != null && !Addresses.scheme(image.attr("src")).equals("data") ? image.attr("src") : text;
    }

    private static boolean hasMarkerOrFormula(Element root) {
        for (Node node = root; node != null; node = Trees.next(node, root)) {
            if (node instanceof Element && (node.hasAttr("role") || node.nameIs("math"))) {
                return true;
            }
        }
        return false;
    }

    private static String list(Element list) {
        List<String> items = new ArrayList<>();
        for (Element item : list.children()) {
            String marker = list.nameIs("ol") ? HtmlStructure.start(list) + items.size() + ". " : "- ";
            String box = HtmlStructure.box(item);
            items.add(HtmlStructure.indent(
                    box.isEmpty() ? write(item) : write(item).stripLeading(),
                    marker + box,
                    " ".repeat(marker.length())));
        }
        return String.join("\n", items);
    }

    /** The keys of the messages for what plain text cannot keep of the element. */
    static List<String> losses(Element parent) {
        List<String> keys = new ArrayList<>();
        for (Node node = parent; node != null; node = Trees.next(node, parent)) {
            String key = node instanceof Element element ? loss(element) : "";
            if (!key.isEmpty() && !keys.contains(key)) {
                keys.add(key);
            }
        }
        return keys;
    }

    private static String loss(Element element) {
        return switch (element.normalName()) {
            case "b", "strong", "i", "em", "u", "s", "del", "mark", "font", "sub" -> "text.marks";
            case "code", "sup" -> isInListingOrMarker(element) ? "" : "text.marks";
            case "a" -> element.hasAttr("role") || element.attr("href").equals(element.text()) ? "" : "text.links";
            case "img" -> "text.pictures";
            case "h1", "h2", "h3", "h4", "h5", "h6", "blockquote", "aside", "details", "table" -> "text.structure";
            default -> "";
        };
    }

    private static boolean isInListingOrMarker(Element element) {
        for (Element at = element; at != null; at = at.parent()) {
            if (at.nameIs("pre") || at.hasClass("footnote-ref")) {
                return true;
            }
        }
        return false;
    }
}
