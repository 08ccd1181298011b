package org.blocksmith.tools.internal.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.blocksmith.model.Block;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.tools.TextLook;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * Carries a {@link TableLayout} into and out of HTML. Tools read and write only a plain grid of rows and cells, so the layout
 * is taken from pasted HTML, and added to exported HTML, wherever that grid has the size of the block's.
 */
public final class TableHtml {
    /** Paste fills the places that a merged cell covers with empty cells, and keeps its spans in these two attributes. */
    public static final String COLUMN_SPAN = "data-colspan";

    public static final String ROW_SPAN = "data-rowspan";

    private TableHtml() {}

    /** The rows that stand directly in the table, or in one of its groups. */
    public static List<Element> rows(Element table) {
        List<Element> rows = new ArrayList<>();
        for (Element part = table.firstElementChild(); part != null; part = part.nextElementSibling()) {
            if (part.nameIs("tr")) {
                rows.add(part);
            }
            for (Element row = part.firstElementChild(); row != null; row = row.nextElementSibling()) {
                if (row.nameIs("tr")) {
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    private static List<List<Element>> cells(Element around, TableLayout layout) {
        Element table = around.nameIs("table") ? around : around.selectFirst("table");
        List<List<Element>> rows = new ArrayList<>();
        for (Element row : table == null ? List.<Element>of() : rows(table)) {
            if (row.childrenSize() != layout.columns()) {
                return List.of();
            }
            rows.add(row.children());
        }
        return rows.size() == layout.rows() ? rows : List.of();
    }

    /** The block with the layout of the pasted table that it was made from. */
    public static Block read(BlockContent content, Element pasted) {
        List<List<Element>> rows =
                content.table().map(layout -> cells(pasted, layout)).orElse(List.of());
        if (rows.isEmpty()) {
            return content.block();
        }
        List<CellRange> merges = new ArrayList<>();
        int columns = rows.get(0).size();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns; column++) {
                Element cell = rows.get(row).get(column);
                if (cell.hasAttr(COLUMN_SPAN)) {
                    merges.add(new CellRange(
                            row,
                            column,
                            Math.min(rows.size(), row + span(cell, ROW_SPAN)),
                            Math.min(columns, column + span(cell, COLUMN_SPAN))));
                }
            }
        }
        List<List<Element>> body = rows.subList(content.hasHeadingRow() && rows.size() > 1 ? 1 : 0, rows.size());
        List<TableLayout.Column> settings = IntStream.range(0, columns)
                .mapToObj(column -> new TableLayout.Column(0, alignment(body, column)))
                .toList();
        boolean headingColumn = columns > 1
                && body.stream()
                        .anyMatch(row -> row.get(0).nameIs("th") && row.get(1).nameIs("td"))
                && body.stream()
                        .allMatch(row -> row.get(0).nameIs("th") || !row.get(0).hasText());
        return new TableLayout(rows.size(), settings, headingColumn, merges).storeIn(content.block());
    }

    private static int span(Element cell, String attribute) {
        return cell.attr(attribute).matches("\\d{1,7}") ? Integer.parseInt(cell.attr(attribute)) : 1;
    }

    /**
     * The alignment that a column's cells agree on. The first may differ, as a spreadsheet has no heading row but aligns a
     * title unlike the numbers under it. Programs write "left" on everything, so that counts as none.
     */
    private static TextLook.Align alignment(List<List<Element>> rows, int column) {
        List<Element> cells = rows.stream()
                .map(row -> row.get(column))
                .filter(cell ->
                        !cell.hasAttr(COLUMN_SPAN) || !cell.attr(COLUMN_SPAN).matches("[2-9]|\\d\\d+"))
                .toList();
        List<Element> filled = cells.stream().filter(Element::hasText).toList();
        List<String> names = (filled.isEmpty() ? cells : filled)
                .stream()
                        .skip(filled.size() > 2 ? 1 : 0)
                        .map(cell -> cell.attr("align").toLowerCase(Locale.ROOT))
                        .distinct()
                        .toList();
        return names.size() == 1 && !names.contains("left")
                ? TableLayout.Column.align(names.get(0))
                : TextLook.Align.START;
    }

    /** Adds the layout to the table in a block's export. */
    public static void write(TableLayout layout, Element exported) {
        if (layout.isPlain() && !hasRowSpan(exported)) {
            return;
        }
        List<List<Element>> rows = cells(exported, layout);
        Element table = exported.selectFirst("table");
        if (rows.isEmpty() || table == null) {
            return;
        }
        for (int field = 0; field < layout.rows() * layout.columns(); field++) {
            writeCell(layout, field, rows.get(field / layout.columns()).get(field % layout.columns()));
        }
        Element head = table.selectFirst("> thead");
        Element body = table.selectFirst("> tbody");
        if (head != null && body != null && head.selectFirst("[rowspan]") != null) {
            // Browsers end a span at the end of its group of rows.
            body.insertChildren(0, head.children());
            head.remove();
        }
        if (layout.columnSettings().stream().anyMatch(column -> column.width() > 0)) {
            Element group = table.prependElement("colgroup");
            for (TableLayout.Column column : layout.columnSettings()) {
                Element col = group.appendElement("col");
                if (column.width() > 0) {
                    col.attr("width", Integer.toString(column.width()));
                }
            }
        }
    }

    private static boolean hasRowSpan(Element root) {
        for (Node node = root; node != null; node = Trees.next(node, root)) {
            if (node instanceof Element && node.hasAttr("rowspan")) {
                return true;
            }
        }
        return false;
    }

    private static void writeCell(TableLayout layout, int field, Element cell) {
        if (layout.isCovered(field)) {
            cell.remove();
            return;
        }
        CellRange place = layout.cellOf(field);
        if (place.left() == 0 && layout.hasHeadingColumn() && cell.nameIs("td")) {
            cell.tagName("th").attr("scope", "row");
        }
        if (place.columns() > 1) {
            cell.attr("colspan", Integer.toString(place.columns()));
        }
        if (place.rows() > 1) {
            cell.attr("rowspan", Integer.toString(place.rows()));
        }
        String align = layout.column(place.left()).alignName();
        if (!align.isEmpty()) {
            cell.attr("style", "text-align: " + align);
        }
    }
}
