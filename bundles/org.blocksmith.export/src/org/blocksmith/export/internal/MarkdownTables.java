package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/** Writes a table as GitHub's Markdown has it. One without headings gets an empty row of them. */
final class MarkdownTables {
    private MarkdownTables() {}

    /** @param text writes the content of a cell on one line */
    static String write(Element table, Function<Element, String> text) {
        List<List<Element>> rows = HtmlStructure.cells(table);
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        if (width == 0) {
            return "";
        }
        List<String> lines = new ArrayList<>();
        for (List<Element> row : rows) {
            lines.add(row(
                    width,
                    column -> column < row.size() ? text.apply(row.get(column)).replace("|", "\\|") : ""));
        }
        if (rows.get(0).stream()
                .noneMatch(cell -> cell.nameIs("th") && !cell.attr("scope").equals("row"))) {
            lines.add(0, row(width, column -> ""));
        }
        lines.add(1, row(width, column -> rule(rows, column)));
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
