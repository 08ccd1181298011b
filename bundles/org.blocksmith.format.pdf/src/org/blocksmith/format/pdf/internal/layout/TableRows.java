package org.blocksmith.format.pdf.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.blocksmith.format.pdf.internal.css.Colors;
import org.blocksmith.format.pdf.internal.css.Decoration;
import org.blocksmith.format.pdf.internal.css.Sides;
import org.blocksmith.format.pdf.internal.css.Style;
import org.blocksmith.format.pdf.internal.layout.Galley.Keep;
import org.blocksmith.format.pdf.internal.layout.Galley.Panel;
import org.blocksmith.format.pdf.internal.layout.TableGrid.Cell;

/** Sets the rows of a table, for some or all of its columns. Rows that merged cells tie together are set as one group. */
final class TableRows {
    /** A heading that takes more than this share of a page is not repeated. */
    private static final double TALLEST_HEADING = 0.25;

    /** A cell with its content, in a row that counts from the first of its group. */
    private record Filled(Cell cell, int row, double left, double width, Galley content) {
        double height() {
            return Math.max(content.height(), cell.style().lineHeight())
                    + padding(cell.style()).vertical();
        }
    }

    private final Setting setting;
    private final Blocks blocks;
    private final TableGrid grid;
    private final int[] columns;
    private final double[] edges;

    /** @param columns the indexes of the columns to set, in rising order */
    TableRows(
            Setting setting,
            Blocks blocks,
            TableGrid grid,
            int[] columns,
            double[] widths,
            double left,
            boolean rightToLeft) {
        this.setting = setting;
        this.blocks = blocks;
        this.grid = grid;
        this.columns = columns;
        edges = new double[widths.length + 1];
        edges[0] = rightToLeft ? left + Arrays.stream(widths).sum() : left;
        for (int i = 0; i < widths.length; i++) {
            edges[i + 1] = edges[i] + (rightToLeft ? -widths[i] : widths[i]);
        }
    }

    static Sides padding(Style cell) {
        return cell.inset(0);
    }

    void set(Flow flow) {
        Galley heading = group(0, grid.headingRows());
        if (grid.headingRows() > 0) {
            double top = flow.begin();
            flow.row(heading, Math.min(heading.height(), setting.keptHeight()));
            flow.keepWithNext(heading.height() < setting.keptHeight() ? top : flow.y());
        }
        boolean repeats = grid.headingRows() > 0 && heading.height() < setting.height() * TALLEST_HEADING;
        if (!repeats && grid.headingRows() > 0 && grid.rows().size() > grid.headingRows()) {
            setting.losses().report("heading");
        }
        for (int first = grid.headingRows(); first < grid.rows().size(); ) {
            int end = grid.groupEnd(first);
            Galley rows = group(first, end);
            if (repeats) {
                rows.repeats().add(0, new Galley.Repeat(0, rows.height(), heading));
            }
            flow.row(rows, 3 * grid.rows().get(first).style().lineHeight());
            first = end;
        }
    }

    private Galley group(int first, int end) {
        List<Filled> cells = new ArrayList<>();
        for (int y = first; y < end; y++) {
            for (Cell cell : grid.rows().get(y).cells()) {
                fill(cell, y - first, cells);
            }
        }
        double[] heights = new double[end - first];
        cells.stream()
                .sorted(Comparator.comparingInt(filled -> filled.cell().rows()))
                .forEach(filled -> {
                    int last = filled.row() + filled.cell().rows() - 1;
                    heights[last] += Math.max(
                            0,
                            filled.height()
                                    - Arrays.stream(heights, filled.row(), last + 1)
                                            .sum());
                });
        Galley group = new Galley();
        double[] tops = new double[heights.length + 1];
        for (int y = 0; y < heights.length; y++) {
            tops[y + 1] = tops[y] + heights[y];
            Decoration row = grid.rows().get(first + y).style().decoration();
            if (row.isVisible()) {
                double left = Math.min(edges[0], edges[columns.length]);
                group.panels()
                        .add(new Panel(
                                        left,
                                        Math.abs(edges[columns.length] - edges[0]),
                                        tops[y],
                                        opaque(row),
                                        Sides.NONE,
                                        true)
                                .endAt(tops[y + 1]));
            }
            // A page may end within a tall row, but not in its first or last lines.
            double lead = heights[y] < setting.keptHeight()
                    ? heights[y]
                    : 3 * grid.rows().get(first + y).style().lineHeight();
            group.keeps().add(new Keep(tops[y], tops[y] + lead));
            group.keeps().add(new Keep(tops[y + 1] - lead, tops[y + 1]));
        }
        group.setHeight(tops[heights.length]);
        if (heights.length > 1 && group.height() < setting.keptHeight()) {
            group.keeps().add(new Keep(0, group.height()));
        }
        cells.forEach(filled -> put(
                filled, tops[filled.row()], tops[filled.row() + filled.cell().rows()], group));
        return group;
    }

    /** Sets the cell if it covers any of the columns. A cell that begins in an earlier column shows its content again. */
    private void fill(Cell cell, int row, List<Filled> into) {
        int from = place(cell.column());
        int to = place(cell.column() + cell.columns());
        if (to > from) {
            double left = Math.min(edges[from], edges[to]);
            double width = Math.abs(edges[to] - edges[from]);
            Sides padding = padding(cell.style());
            padding = padding.narrowed(Math.min(1, width / 2 / Math.max(1, padding.horizontal())));
            Flow flow = new Flow();
            for (String id : List.of(cell.element().id(), cell.column() == 0 ? parentId(cell) : "")) {
                if (!id.isEmpty()) {
                    flow.attach(new Mark.Target(id));
                }
            }
            blocks.content(
                    cell.element(),
                    cell.style(),
                    flow,
                    left + padding.left(),
                    Math.max(1, width - padding.horizontal()));
            into.add(new Filled(cell, row, left, width, flow.finish()));
        }
    }

    private static String parentId(Cell cell) {
        var row = cell.element().parent();
        return row == null ? "" : row.id();
    }

    /** How many of the columns that are set lie before this one. */
    private int place(int column) {
        int found = Arrays.binarySearch(columns, column);
        return found >= 0 ? found : -found - 1;
    }

    private static void put(Filled filled, double top, double bottom, Galley group) {
        Style style = filled.cell().style();
        if (style.decoration().isVisible()) {
            group.panels()
                    .add(new Panel(filled.left(), filled.width(), top, opaque(style.decoration()), Sides.NONE, true)
                            .endAt(bottom));
        }
        double free = bottom - top - filled.height();
        double share = style.is("vertical-align", "bottom") ? 1 : style.is("vertical-align", "middle") ? 0.5 : 0;
        group.addBeside(filled.content(), top + padding(style).top() + free * share);
    }

    /** Neighbouring cells draw the line between them twice, which must not make it darker. */
    private static Decoration opaque(Decoration decoration) {
        return new Decoration(
                decoration.background(),
                0,
                decoration.borders().stream()
                        .map(border ->
                                new Decoration.Border(border.width(), Colors.onPaper(border.color()), border.dash()))
                        .toList());
    }
}
