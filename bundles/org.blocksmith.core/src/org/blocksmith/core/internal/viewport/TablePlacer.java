package org.blocksmith.core.internal.viewport;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.core.Surface;
import org.blocksmith.core.internal.table.ColumnNeeds;
import org.blocksmith.core.internal.table.ColumnWidths;
import org.blocksmith.core.internal.table.SelectedLines;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.editing.internal.commands.Axis;
import org.blocksmith.editing.internal.commands.TableLines;
import org.blocksmith.editing.internal.commands.TableSettings;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Block;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.shared.CellRange;
import org.blocksmith.tools.internal.shared.TableLayout;
import org.eclipse.swt.graphics.Rectangle;

/** Lays a table out for {@link Surface#grid}: its cells, its lines, and the handles that show under the pointer. */
final class TablePlacer {
    /** The room that the handles take after the last column, in pixels for 16-pixel text. */
    static final int END_HANDLES = 40;

    private static final Labels LABELS = Labels.of(TablePlacer.class);
    private static final Icon PLUS = Palette.icon("plus");
    private static final Icon ROW_HANDLE = Palette.icon("row-handle");
    private static final Icon COLUMN_HANDLE = Palette.icon("column-handle");

    private final SceneBuilder surface;
    private final Engine engine;
    private final Palette palette;
    private final BlockFrame frame;
    private final TableLayout layout;
    private final TextLook look;
    private final boolean headingRow;
    private final ColumnWidths sizes;
    private final int handleSize;
    private final int[] edges;
    private final int[] tops;

    /** The part of the surface that the table is seen in. */
    private final Rectangle window = new Rectangle(0, 0, 0, 0);

    /** Where the first column begins, which is before the window if the table is scrolled. */
    private int origin;

    TablePlacer(
            SceneBuilder surface, SceneBuilder.Sources sources, BlockFrame frame, TableLayout layout, TextLook look) {
        this.surface = surface;
        this.frame = frame;
        this.layout = layout;
        ColumnNeeds needs = frame.tableState().needs(sources.style().typesetter(), look);
        // This look equals the given one, but stays the same object, which makes it quick to compare for every cell.
        this.look = needs.look();
        engine = sources.engine();
        palette = sources.style().palette();
        headingRow = frame.content().hasHeadingRow();
        sizes = new ColumnWidths(palette, needs.of(frame.content(), layout), layout);
        handleSize = palette.px(16);
        edges = new int[layout.columns() + 1];
        tops = new int[layout.rows() + 1];
    }

    /** Places the table below a height, and returns its bottom. It may reach so far into the margin on either side. */
    int place(int y, int margin, Scene scene) {
        placeColumns(margin);
        window.y = y + handleSize;
        placeCells();
        window.height = tops[layout.rows()] - window.y + 1;
        int bottom = window.y + window.height;
        if (layout.rows() > 0) {
            scene.setTable(
                    new TableGeometry(layout, edges, tops, surface.toScene(window), window.x - origin, scene.mirrored));
            decorate();
            bottom += window.width <= edges[layout.columns()] ? palette.px(12) : 0;
        }
        addButtons(bottom);
        return bottom + palette.px(19);
    }

    private void placeColumns(int margin) {
        int[] widths = frame.tableState().share(sizes, surface.width() - 1, surface.width() + 2 * margin - 1);
        for (int column = 0; column < widths.length; column++) {
            edges[column + 1] = edges[column] + widths[column];
        }
        int total = layout.columns() == 0 ? surface.width() : edges[layout.columns()] + 1;
        TableState state = frame.tableState();
        if (!frame.isPreviewing()) {
            state.left = Math.max(-margin, Math.min(0, (surface.width() - total) / 2));
        }
        window.x = state.left;
        window.width = Math.min(total, surface.width() + margin - window.x);
        state.offset = Math.max(0, Math.min(state.offset, total - window.width));
        origin = window.x - state.offset;
    }

    private boolean isHeading(int row, int column) {
        return headingRow && row == 0 || layout.hasHeadingColumn() && column == 0;
    }

    /** A row is as tall as the cells that end in it need. */
    private void placeCells() {
        int padding = palette.px(ColumnWidths.PADDING);
        int inset = palette.px(6);
        int lowest = surface.lineHeight(look) + 2 * inset;
        List<TextLook> plain = layout.columnSettings().stream()
                .map(column -> column.align() == TextLook.Align.START ? look : look.with(column.align()))
                .toList();
        List<TextLook> bold =
                plain.stream().map(each -> each.with(TextLook.Style.BOLD)).toList();
        tops[0] = window.y;
        for (int row = 0; row < layout.rows(); row++) {
            tops[row + 1] = Math.max(tops[row + 1], tops[row] + lowest);
            for (int column = 0; column < layout.columns(); column++) {
                int field = row * layout.columns() + column;
                CellRange cell = layout.cellOf(field);
                if (cell.top() == row && cell.left() == column) {
                    int height = surface.field(
                            field,
                            origin + edges[column] + padding,
                            tops[row] + inset,
                            edges[cell.right()] - edges[column] - 2 * padding,
                            (isHeading(row, column) ? bold : plain).get(column),
                            "");
                    tops[cell.bottom()] = Math.max(tops[cell.bottom()], tops[row] + height + 2 * inset);
                }
            }
        }
    }

    private Rectangle bounds(CellRange range) {
        return new Rectangle(
                origin + edges[range.left()],
                tops[range.top()],
                edges[range.right()] - edges[range.left()] + 1,
                tops[range.bottom()] - tops[range.top()] + 1);
    }

    private void decorate() {
        int[] rows = IntStream.range(0, layout.rows())
                .filter(row -> surface.isVisible(tops[row], tops[row + 1] - tops[row]))
                .toArray();
        int[] columns = IntStream.range(0, layout.columns())
                .filter(column ->
                        origin + edges[column + 1] > window.x && origin + edges[column] < window.x + window.width)
                .toArray();
        if (rows.length == 0 || columns.length == 0) {
            return;
        }
        CellRange seen = new CellRange(rows[0], columns[0], rows[rows.length - 1] + 1, columns[columns.length - 1] + 1);
        seen.fields(layout.columns()).mapToObj(layout::cellOf).distinct().forEach(cell -> {
            if (isHeading(cell.top(), cell.left())) {
                surface.fill(bounds(cell), 0, Ink.PANEL);
            }
            if (!layout.merges().isEmpty()) {
                surface.outline(bounds(cell), 0, Ink.BORDER);
            }
        });
        Rectangle area = bounds(seen);
        if (layout.merges().isEmpty()) {
            // Whole lines are far fewer than the outlines of all cells.
            IntStream.rangeClosed(seen.top(), seen.bottom())
                    .forEach(row -> surface.outline(new Rectangle(area.x, tops[row], area.width, 1), 0, Ink.BORDER));
            IntStream.rangeClosed(seen.left(), seen.right())
                    .forEach(column -> surface.outline(
                            new Rectangle(origin + edges[column], area.y, 1, area.height), 0, Ink.BORDER));
        }
        IntStream.of(rows).forEach(this::addRowHandle);
        IntStream.of(columns).forEach(column -> addColumnHandles(column, area));
    }

    private void addRowHandle(int row) {
        int height = tops[row + 1] - tops[row];
        addHandle(new Rectangle(window.x + window.width + 2, tops[row], handleSize, height), Axis.ROWS, row)
                .icon(ROW_HANDLE)
                .shownWithin(new Rectangle(window.x, tops[row], window.width + handleSize, height));
    }

    private void addColumnHandles(int column, Rectangle seen) {
        Rectangle area = new Rectangle(
                        origin + edges[column],
                        window.y - handleSize,
                        edges[column + 1] - edges[column],
                        window.height + handleSize)
                .intersection(new Rectangle(window.x, window.y - handleSize, window.width, window.height + handleSize));
        addHandle(new Rectangle(area.x, area.y, area.width, handleSize - 1), Axis.COLUMNS, column)
                .icon(COLUMN_HANDLE)
                .shownWithin(area);
        int edge = origin + edges[column + 1];
        if (edge < window.x + window.width && engine.tools().fileFormat().isEmpty()) {
            Rectangle border = new Rectangle(edge - palette.px(3), seen.y, 2 * palette.px(3) + 1, seen.height);
            surface.resizeHandle(
                            border, LABELS.get("table.resize"), (block, distance) -> resized(block, column, distance))
                    .shownWithin(border);
        }
    }

    /** The columns before the dragged one get fixed widths too, or its border would not stay under the pointer. */
    private Block resized(Block block, int dragged, int distance) {
        return engine.tools()
                .content(block)
                .table()
                .filter(present -> present.columns() == layout.columns())
                .map(present -> TableSettings.withWidths(
                                present,
                                0,
                                dragged + 1,
                                column -> palette.unscaled(Math.max(
                                        sizes.least(column),
                                        edges[column + 1] - edges[column] + (column == dragged ? distance : 0))))
                        .storeIn(block))
                .orElse(block);
    }

    private Hotspot addHandle(Rectangle bounds, Axis axis, int index) {
        String name = LABELS.get(axis == Axis.ROWS ? "table.row.number" : "table.column.number", index + 1);
        return surface.hotspot(bounds, name, (place, menus) -> {
                    SelectedLines lines =
                            new SelectedLines(engine, TableLines.at(engine.probe(), frame.index(), axis, index));
                    menus.openMenu(
                            place,
                            name,
                            () -> frame.isBound()
                                    ? frame.tableMenus().forLines(lines.now(), index + lines.shift())
                                    : List.of());
                })
                .grip(new Grip.Line(axis, index));
    }

    private void addButtons(int bottom) {
        Rectangle below = new Rectangle(window.x, bottom + 1, window.width, handleSize + 2);
        Optional<Surface.Button> addRow = addButton(Axis.ROWS, below, LABELS.get("table.row.add"));
        if (layout.rows() == 0) {
            addRow.ifPresent(button -> button.forField(-1));
            return;
        }
        Rectangle around = new Rectangle(window.x, 0, window.width + 3 * handleSize, bottom + handleSize + 4);
        addRow.ifPresent(button -> button.shownWithin(around));
        Rectangle beside = new Rectangle(
                window.x + window.width + handleSize + 4,
                window.y,
                handleSize + 4,
                Math.min(window.height, palette.px(200)));
        addButton(Axis.COLUMNS, beside, LABELS.get("table.column.add")).ifPresent(button -> button.shownWithin(around));
    }

    /** A table that has as many lines as its tool allows gets no button. */
    private Optional<Surface.Button> addButton(Axis axis, Rectangle bounds, String name) {
        return axis.allows(frame.content(), axis.count(layout) + 1)
                ? Optional.of(surface.button(bounds, name, () -> append(axis)).icon(PLUS))
                : Optional.empty();
    }

    private void append(Axis axis) {
        int count = axis.count(layout);
        engine.edit(
                Gesture.INSERT,
                transaction -> new TableLines(frame.index(), axis, count, count).insert(transaction, 1));
    }
}
