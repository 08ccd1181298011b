package org.blocksmith.format.docx.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.blocksmith.format.docx.Conventions;
import org.jsoup.nodes.Element;

/** Says which cell of an HTML table covers each row and column, and how wide the columns are. */
final class TableGrid {
    /** A cell with its place. The row and the column at its end are not part of it. */
    record Cell(Element element, int top, int left, int bottom, int right) {}

    private final List<TreeMap<Integer, Cell>> rows = new ArrayList<>();
    private final List<Element> columnSettings;
    private int columns;

    TableGrid(Element table) {
        List<Element> elements = new ArrayList<>();
        for (String selector : List.of("> thead > tr", "> tbody > tr, > tr", "> tfoot > tr")) {
            elements.addAll(table.select(selector));
        }
        columnSettings = table.select("> colgroup > col");
        elements.forEach(row -> rows.add(new TreeMap<>()));
        for (int row = 0; row < elements.size(); row++) {
            int column = 0;
            for (Element element : elements.get(row).children()) {
                for (Optional<Cell> taken = at(row, column); taken.isPresent(); taken = at(row, column)) {
                    column = taken.get().right();
                }
                Integer next = rows.get(row).higherKey(column);
                int right = Math.min(
                        next == null ? Integer.MAX_VALUE : next,
                        column + Math.min(1000, number(element, "colspan", 1)));
                int bottom = Math.min(elements.size(), row + number(element, "rowspan", 1));
                Cell cell = new Cell(element, row, column, bottom, right);
                rows.subList(row, bottom).forEach(covered -> covered.put(cell.left(), cell));
                columns = Math.max(columns, right);
            }
        }
    }

    private static int number(Element element, String attribute, int otherwise) {
        String value = element.attr(attribute);
        return !value.isEmpty() && value.matches("[1-9]\\d{0,6}") ? Integer.parseInt(value) : otherwise;
    }

    int rows() {
        return rows.size();
    }

    int columns() {
        return columns;
    }

    /** The cell that covers a place. A short row has none at its end. */
    Optional<Cell> at(int row, int column) {
        return Optional.ofNullable(rows.get(row).floorEntry(column))
                .map(Map.Entry::getValue)
                .filter(cell -> cell.right() > column);
    }

    boolean isHeadingRow(int row) {
        return !rows.get(row).isEmpty()
                && rows.get(row).values().stream()
                        .allMatch(cell -> cell.element().nameIs("th")
                                && !cell.element().attr("scope").equals("row"));
    }

    boolean hasHeadingColumn() {
        return rows.stream()
                .flatMap(row -> row.values().stream().limit(1))
                .anyMatch(cell -> cell.element().attr("scope").equals("row"));
    }

    boolean hasChosenWidths() {
        return columnSettings.stream().anyMatch(column -> number(column, "width", 0) > 0);
    }

    /** The twips of some columns. Those without a chosen width share the rest of the room by the length of their texts. */
    int[] widths(int from, int to, int room) {
        double[] chosen = IntStream.range(from, to)
                .mapToDouble(i -> i < columnSettings.size()
                        ? number(columnSettings.get(i), "width", 0) * Conventions.TWIPS_PER_PIXEL
                        : 0)
                .toArray();
        double[] needs = IntStream.range(from, to)
                .mapToDouble(i -> chosen[i - from] > 0 ? 0 : need(i))
                .toArray();
        double allNeeds = Arrays.stream(needs).sum();
        double rest = Math.max(
                room - Arrays.stream(chosen).sum(),
                700.0 * Arrays.stream(needs).filter(need -> need > 0).count());
        double[] widths = IntStream.range(0, to - from)
                .mapToDouble(i -> chosen[i] > 0 ? chosen[i] : rest * needs[i] / allNeeds)
                .toArray();
        double scale = Math.min(1, room / Arrays.stream(widths).sum());
        return Arrays.stream(widths)
                .mapToInt(width -> (int) Math.round(width * scale))
                .toArray();
    }

    /** The characters that a column should have room for. Long texts wrap, so they count for less. */
    private double need(int column) {
        int longest = IntStream.range(0, Math.min(200, rows.size()))
                .mapToObj(row -> at(row, column))
                .flatMap(Optional::stream)
                .filter(cell -> cell.right() - cell.left() == 1)
                .mapToInt(cell -> cell.element().text().length())
                .max()
                .orElse(0);
        return 5 + Math.min(longest, 14) + Math.min(30, Math.max(0, longest - 14) / 3.0);
    }
}
