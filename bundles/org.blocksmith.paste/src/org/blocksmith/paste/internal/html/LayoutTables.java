package org.blocksmith.paste.internal.html;

import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;

/** Tells the tables that only lay a page out from those that hold data. */
final class LayoutTables {
    /** A table with more cells than this that read like pages is a form or a comparison. */
    private static final int MOST_PAGES = 3;

    private static final int LONG_TEXT = 2_000;
    private static final int TOO_LONG_FOR_A_CELL = 10_000;

    private LayoutTables() {}

    /** A table is a layout if it says so, if it is one column of blocks, or if most of its text is in cells like pages. */
    static boolean isLayout(Element table, List<Element> rows) {
        boolean oneColumn = rows.stream().allMatch(row -> row.childrenSize() <= 1);
        if (table.attr("role").matches("(?i)presentation|none")
                || oneColumn && table.selectFirst("td table, td h1, td h2, td h3, td ul, td ol, td pre") != null) {
            return true;
        }
        List<Element> cells =
                rows.stream().flatMap(row -> row.children().stream()).toList();
        boolean hasHeadings = cells.stream().anyMatch(cell -> cell.nameIs("th"));
        long all = 0;
        long inPages = 0;
        int pages = 0;
        for (Element cell : cells) {
            int length = cell.text().length();
            all += length;
            if (cell.childrenSize() > 0 && isPage(cell, length, hasHeadings)) {
                inPages += length;
                pages++;
            }
        }
        return pages > 0 && pages <= MOST_PAGES && inPages * 3 >= all * 2;
    }

    /** Heading cells are a strong sign of data, which only a very long text outweighs. */
    private static boolean isPage(Element cell, int length, boolean hasHeadings) {
        List<Element> blocks = cell.stream()
                .skip(1)
                .filter(Dom::isBlock)
                .filter(Element::hasText)
                .toList();
        if (length > TOO_LONG_FOR_A_CELL) {
            return blocks.size() > 1 || !hasHeadings && cell.selectFirst("br") != null;
        }
        boolean hasSection = blocks.stream()
                .filter(Dom::isHeading)
                .findFirst()
                .filter(heading -> heading.text().length() < length)
                .isPresent();
        return !hasHeadings && (hasSection || length > LONG_TEXT && blocks.size() > 2);
    }

    /** Makes plain blocks of the rows and cells. Only cells that stood side by side are a loss. */
    static void dissolve(Element table, List<Element> rows, Set<Loss> losses) {
        for (Element row : rows) {
            if (row.children().stream().filter(Dom::shows).count() > 1) {
                losses.add(Loss.LAYOUT_TABLE);
            }
            row.tagName("div").children().forEach(cell -> cell.tagName("div"));
        }
        table.tagName("div");
    }
}
