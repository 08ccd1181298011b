package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/** Writes the blocks of one document as CommonMark with tables, task lists and strikethrough. */
final class MarkdownWriter {
    /**
     * The marker of the list just written. A list right after it takes the other one, or the two would be read as one.
     */
    private char lastMarker;

    String write(Element parent) {
        return join(HtmlStructure.blocks(parent), "\n\n");
    }

    private String join(List<Element> blocks, String separator) {
        return blocks.stream()
                .map(this::anchored)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(separator));
    }

    /** Markdown has no ids, so an empty element of HTML before the block carries its anchor. */
    private String anchored(Element element) {
        String text = block(element);
        return element.id().isEmpty()
                ? text
                : (new Element("a")
                                        .attr("id", element.id().replaceAll("\\s", " "))
                                        .outerHtml() + "\n\n" + text)
                        .stripTrailing();
    }

    private String block(Element element) {
        if (HtmlStructure.isList(element)) {
            return list(element);
        }
        Optional<String> formula = Formulas.alone(element).map(String::strip);
        if (formula.isPresent()) {
            lastMarker = 0;
            return Formulas.isPlain(formula.get()) ? "$$\n" + formula.get() + "\n$$" : code(formula.get(), "math");
        }
        String text = switch (element.normalName()) {
            case "span" -> MarkdownInline.write(element, false);
            case "h1", "h2", "h3", "h4", "h5", "h6" -> heading(element);
            case "hr" -> "---";
            case "pre" -> code(HtmlStructure.source(element), language(element));
            case "table" -> table(element);
            case "blockquote", "aside" -> quote(new MarkdownWriter().write(element));
            case "footer" -> "\u2014 " + new MarkdownWriter().write(element);
            case "header", "summary" ->
                MarkdownInline.write(
                        new Element("span").appendChild(element.clone().tagName("b")), false);
            case "figure" -> figure(element);
            case "section" -> element.attr("role").equals(Footnotes.SECTION_ROLE) ? footnotes(element) : "";
            default -> "";
        };
        if (text.isEmpty()) {
            return element.nameIs("span") ? "" : write(element);
        }
        lastMarker = 0;
        return text;
    }

    private static String heading(Element heading) {
        String text = MarkdownInline.write(heading, true);
        return text.isEmpty()
                ? ""
                : "#".repeat(heading.normalName().charAt(1) - '0') + " " + text.replaceFirst("(?<!\\\\)#$", "\\\\#");
    }

    private static String footnotes(Element section) {
        List<Element> notes = Footnotes.notes(section);
        return IntStream.range(0, notes.size())
                .mapToObj(i -> HtmlStructure.indent(
                                MarkdownInline.write(notes.get(i), false), "[^" + (i + 1) + "]: ", "    ")
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    private static String quote(String text) {
        return text.isEmpty() ? "" : HtmlStructure.indent(text, "> ", "> ");
    }

    /** The caption of an image is left out here if it has already been written as the image's text, which has no footnote or formula. */
    private static String figure(Element figure) {
        Element image = figure.selectFirst("> img[alt]");
        return image != null
                        && figure.childrenSize() <= 2
                        && !figure.hasClass("described")
                        && figure.selectFirst("figcaption [role]") == null
                ? MarkdownInline.write(new Element("span").appendChild(image.clone()), false)
                : "";
    }

    private static String language(Element pre) {
        return pre.select("> code").stream()
                .flatMap(code -> code.classNames().stream())
                .filter(name -> name.matches("language-[\\w+#.-]+"))
                .map(name -> name.substring(name.indexOf('-') + 1))
                .findFirst()
                .orElse("");
    }

    private static String code(String code, String language) {
        String fence = "`".repeat(Math.max(3, MarkdownInline.longestBackticks(code) + 1));
        return fence + language + "\n" + code + "\n" + fence;
    }

    private String list(Element list) {
        String choices = list.nameIs("ol") ? ".)" : "-*";
        char sign = choices.charAt(lastMarker == choices.charAt(0) ? 1 : 0);
        lastMarker = sign;
        List<String> items = new ArrayList<>();
        for (Element item : list.children()) {
            String marker =
                    (list.nameIs("ol") ? Integer.toString(HtmlStructure.start(list) + items.size()) : "") + sign + " ";
            List<Element> parts = HtmlStructure.blocks(item);
            boolean tight = parts.stream().skip(1).allMatch(HtmlStructure::isList);
            boolean startsWithText = !parts.isEmpty()
                    && !HtmlStructure.isList(parts.get(0))
                    && (parts.get(0).hasText() || parts.get(0).selectFirst("img") != null);
            String text = new MarkdownWriter().join(parts, tight ? "\n" : "\n\n");
            // An item without text cannot have a box or children, and could underline the line above.
            items.add(HtmlStructure.indent(
                    startsWithText && !text.isEmpty() ? text : ("&nbsp;\n" + text).stripTrailing(),
                    marker + HtmlStructure.box(item),
                    " ".repeat(marker.length())));
        }
        return String.join("\n", items);
    }

    private static String table(Element table) {
        List<List<Element>> rows = HtmlStructure.cells(table);
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        if (width == 0) {
            return "";
        }
        List<String> lines = new ArrayList<>();
        for (List<Element> row : rows) {
            lines.add(row(width, column -> column < row.size() ? MarkdownInline.write(row.get(column), true) : ""));
        }
        if (rows.get(0).stream()
                .noneMatch(cell -> cell.nameIs("th") && !cell.attr("scope").equals("row"))) {
            lines.add(0, row(width, column -> ""));
        }
        lines.add(1, row(width, column -> rule(rows, column)));
        table.select("> caption").forEach(caption -> lines.add(0, MarkdownInline.write(caption, false) + "\n"));
        return String.join("\n", lines);
    }

    /** The dashes under a column's heading, with colons for its alignment. */
    private static String rule(List<List<Element>> rows, int column) {
        String style = rows.stream()
                .filter(row -> column < row.size())
                .map(row -> row.get(column).attr("style"))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse("");
        return style.endsWith("center")
                ? ":---:"
                : style.endsWith("right") ? "---:" : style.endsWith("left") ? ":---" : "---";
    }

    private static String row(int width, IntFunction<String> cell) {
        return IntStream.range(0, width).mapToObj(cell).collect(Collectors.joining(" | ", "| ", " |"));
    }
}
