package org.blocksmith.paste.internal.html;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Limits;
import org.blocksmith.tools.internal.shared.TableHtml;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * Makes every table a full grid of rows and cells, and dissolves those that only lay a page out. The spans of a merged cell
 * move to the attributes that {@link TableHtml} reads, so that tools see none.
 */
final class Tables {
    private long cells;

    private Tables() {}

    static void apply(Element body, Set<Loss> losses) throws InputException {
        Tables tables = new Tables();
        for (Element table : body.select("table")) {
            // Editor.js would drop a caption from the table's data, so it becomes a paragraph.
            table.select("> caption").forEach(caption -> table.before(caption.tagName("p")));
            List<Element> rows = new ArrayList<>(table.select("> thead > tr"));
            rows.addAll(table.select("> tr, > tbody > tr"));
            rows.addAll(table.select("> tfoot > tr"));
            if (LayoutTables.isLayout(table, rows)) {
                LayoutTables.dissolve(table, rows, losses);
            } else {
                tables.fill(table, rows);
            }
        }
    }

    private void fill(Element table, List<Element> rows) throws InputException {
        List<List<Element>> grid = new ArrayList<>();
        List<BitSet> covered = rows.stream().map(row -> new BitSet()).toList();
        // A span that reaches past every cell's column adds nothing but empty columns.
        int width = 0;
        for (int r = 0; r < rows.size(); r++) {
            List<Element> row = new ArrayList<>();
            for (Node node : Dom.takeChildren(rows.get(r))) {
                if (node instanceof Element cell) {
                    int column = covered.get(r).nextClearBit(row.size());
                    int across = Math.max(1, Math.min(1000, Dom.number(cell, "colspan", 1)));
                    int down = Dom.number(cell, "rowspan", 1);
                    int end = down == 0 ? rows.size() : Math.min(rows.size(), r + Math.max(1, down));
                    width = Math.max(width, column + 1);
                    check(cells + (long) width * rows.size());
                    covered.subList(r, end).forEach(taken -> taken.set(column, column + across));
                    pad(row, column);
                    cell.removeAttr(TableHtml.COLUMN_SPAN).removeAttr(TableHtml.ROW_SPAN);
                    if (across > 1 || end > r + 1) {
                        cell.attr(TableHtml.COLUMN_SPAN, Integer.toString(across))
                                .attr(TableHtml.ROW_SPAN, Integer.toString(end - r));
                    }
                    row.add(cell.removeAttr("colspan").removeAttr("rowspan"));
                }
            }
            grid.add(row);
        }
        cells += (long) width * rows.size();
        table.empty();
        for (List<Element> row : grid) {
            pad(row, width);
            table.appendElement("tr").appendChildren(row);
        }
    }

    private static void pad(List<Element> row, int width) {
        while (row.size() < width) {
            row.add(new Element(row.isEmpty() ? "td" : row.get(row.size() - 1).normalName()));
        }
    }

    private static void check(long count) throws InputException {
        if (count > Limits.TABLE_CELLS) {
            throw new InputException(Labels.of(Tables.class).get("html.table", Limits.TABLE_CELLS), 0);
        }
    }
}
