package org.blocksmith.format.pdf.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.blocksmith.format.pdf.internal.css.Style;
import org.jsoup.nodes.Element;

/** The cells of a table, with the rows and columns that each covers. */
final class TableGrid {
    private static final int WIDEST_SPAN = 1000;

    record Cell(Element element, Style style, int column, int columns, int rows) {}

    /** @param cells those that begin in the row */
    record Row(Element element, Style style, List<Cell> cells) {}

    private final List<Row> rows = new ArrayList<>();
    private int columns;
    private int headingRows;

    TableGrid(Setting setting, Element table, Style style) {
        List<Element> sections = table.children().stream()
                .filter(child -> child.normalName().matches("thead|tbody|tfoot"))
                .sorted(Comparator.comparing(section -> section.nameIs("thead") ? 0 : section.nameIs("tbody") ? 1 : 2))
                .toList();
        for (Element section : sections) {
            Style own = setting.cascade().of(section, style);
            if (!own.display().equals("none")) {
                read(setting, section, own);
            }
            headingRows = section.nameIs("thead") ? rows.size() : headingRows;
        }
    }

    private void read(Setting setting, Element section, Style sectionStyle) {
        List<Element> shown = section.children().stream()
                .filter(row ->
                        !setting.cascade().of(row, sectionStyle).display().equals("none"))
                .toList();
        // For each column, the first row that no cell from above reaches.
        List<Integer> freeFrom = new ArrayList<>();
        for (int y = 0; y < shown.size(); y++) {
            setting.checkCancel().run();
            Style rowStyle = setting.cascade().of(shown.get(y), sectionStyle);
            List<Cell> cells = new ArrayList<>();
            int x = 0;
            for (Element cell : shown.get(y).children()) {
                Style style = setting.cascade().of(cell, rowStyle);
                if (style.display().equals("none")) {
                    continue;
                }
                while (x < freeFrom.size() && freeFrom.get(x) > y) {
                    x++;
                }
                Cell placed = new Cell(
                        cell,
                        style,
                        x,
                        Math.min(WIDEST_SPAN, span(cell, "colspan")),
                        Math.min(shown.size() - y, span(cell, "rowspan")));
                for (; x < placed.column() + placed.columns(); x++) {
                    if (x == freeFrom.size()) {
                        freeFrom.add(0);
                    }
                    freeFrom.set(x, Math.max(freeFrom.get(x), y + placed.rows()));
                }
                cells.add(placed);
            }
            columns = Math.max(columns, x);
            rows.add(new Row(shown.get(y), rowStyle, List.copyOf(cells)));
        }
    }

    private static int span(Element cell, String attribute) {
        return cell.hasAttr(attribute) && cell.attr(attribute).matches("[1-9]\\d{0,7}")
                ? Integer.parseInt(cell.attr(attribute))
                : 1;
    }

    List<Row> rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    int headingRows() {
        return headingRows;
    }

    /** The end of the rows that merged cells tie to this one. */
    int groupEnd(int first) {
        int end = first + 1;
        for (int y = first; y < end; y++) {
            for (Cell cell : rows.get(y).cells()) {
                end = Math.max(end, y + cell.rows());
            }
        }
        return end;
    }

    /** Whether the first column has the headings of the rows. */
    boolean hasHeadingColumn() {
        return rows.size() > headingRows
                && rows.subList(headingRows, rows.size()).stream()
                        .flatMap(row -> row.cells().stream().limit(1))
                        .allMatch(cell -> cell.column() > 0 || cell.element().nameIs("th"));
    }
}
