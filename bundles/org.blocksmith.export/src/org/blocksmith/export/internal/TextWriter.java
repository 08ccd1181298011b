package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineReader;
import org.jsoup.nodes.Element;

/** Writes HTML as plain text: lists with their markers, and tables with tabs between the cells. */
final class TextWriter {

    private TextWriter() {}

    static String write(Element parent) {
        return HtmlStructure.blocks(parent).stream()
                .map(TextWriter::block)
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining("\n"));
    }

    private static String block(Element element) {
        return switch (element.normalName()) {
            case "span" -> inline(element);
            case "pre" -> HtmlStructure.source(element);
            case "hr" -> "* * *";
            case "ul", "ol" -> list(element);
            case "footer" -> "\u2014 " + write(element);
            case "table" ->
                Stream.concat(
                                element.select("> caption").stream().map(TextWriter::write),
                                HtmlStructure.cells(element).stream()
                                        .map(row -> row.stream()
                                                .map(cell -> inline(cell).replaceAll("[\t\n]", " "))
                                                .collect(Collectors.joining("\t"))))
                        .collect(Collectors.joining("\n"));
            default -> write(element);
        };
    }

    private static String inline(Element element) {
        String text =
                InlineReader.read(element).text().replace(RichText.OBJECT, "").replace('\u00a0', ' ');
        Element image = element.selectFirst("img");
        return text.isBlank() && image != null && !Addresses.isInlineImage(image.attr("src"))
                ? image.attr("src")
                : text;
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
}
