package org.blocksmith.tool.table;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Surface;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.api.BlockApi;
import org.eclipse.swt.graphics.Rectangle;

/**
 * A grid of equal columns. Under the pointer it shows handles for the row and the column, and buttons to add either.
 */
public final class TableView implements BlockView {
    private static final Icon PLUS = TableMenus.icon("plus");
    private static final Icon ROW_HANDLE = TableMenus.icon("row-handle");
    private static final Icon COLUMN_HANDLE = TableMenus.icon("column-handle");

    @Override
    public int layout(Surface surface) {
        Grid grid = Grid.of(surface.data());
        int top = surface.px(16);
        int padding = Math.min(surface.px(10), surface.width() / Math.max(1, grid.columns()) / 6);
        int inset = surface.px(6);
        TextLook body = surface.look().scaled(0.92);
        surface.setRole(Surface.Role.TABLE);
        int y = top;
        for (int row = 0; row < grid.rows(); row++) {
            boolean heading = row == 0 && surface.data().flag("withHeadings");
            TextLook look = heading ? body.with(TextLook.Style.BOLD) : body;
            int height = 0;
            for (int column = 0; column < grid.columns(); column++) {
                int x = left(surface, grid, column);
                int width = Math.max(1, left(surface, grid, column + 1) - x - 2 * padding);
                height = Math.max(
                        height,
                        surface.field(row * grid.columns() + column, x + padding, y + inset, width, look, "")
                                + 2 * inset);
            }
            if (surface.isVisible(y, height)) {
                decorateRow(surface, row, new Rectangle(0, y, surface.width(), height), heading);
            }
            y += height;
        }
        decorate(surface, grid, new Rectangle(0, top, surface.width(), y - top + 1));
        return y + surface.px(20);
    }

    private static int left(Surface surface, Grid grid, int column) {
        return column * (surface.width() - 1) / grid.columns();
    }

    private static void decorateRow(Surface surface, int row, Rectangle bounds, boolean heading) {
        if (heading) {
            surface.fill(new Rectangle(1, bounds.y + 1, bounds.width - 2, bounds.height - 1), 0, Ink.PANEL);
        }
        if (row > 0) {
            surface.outline(new Rectangle(0, bounds.y, bounds.width, 1), 0, Ink.BORDER);
        }
        BlockApi block = surface.block();
        int size = surface.px(16);
        surface.menuButton(
                        new Rectangle(
                                bounds.width + 2,
                                bounds.y + (bounds.height - surface.px(24)) / 2,
                                size,
                                surface.px(24)),
                        TableMenus.LABELS.get("row.number", row + 1),
                        () -> TableMenus.row(block, row))
                .icon(ROW_HANDLE)
                .shownWithin(new Rectangle(0, bounds.y, bounds.width + size, bounds.height));
    }

    private static void decorate(Surface surface, Grid grid, Rectangle bounds) {
        BlockApi block = surface.block();
        int size = surface.px(16);
        Rectangle around = new Rectangle(0, 0, bounds.width + 3 * size, bounds.y + bounds.height + size + 4);
        surface.outline(bounds, 0, Ink.BORDER);
        for (int i = 0; i < grid.columns(); i++) {
            int column = i;
            int x = left(surface, grid, column);
            int width = left(surface, grid, column + 1) - x;
            surface.outline(new Rectangle(x, bounds.y, 1, bounds.height), 0, Ink.BORDER);
            surface.menuButton(
                            new Rectangle(x + (width - surface.px(28)) / 2, 0, surface.px(28), size - 1),
                            TableMenus.LABELS.get("column.number", column + 1),
                            () -> TableMenus.column(block, column))
                    .icon(COLUMN_HANDLE)
                    .shownWithin(new Rectangle(x, 0, width, bounds.y + bounds.height));
        }
        Surface.Button addRow = surface.button(
                        new Rectangle(0, bounds.y + bounds.height + 1, bounds.width, size + 2),
                        TableMenus.LABELS.get("row.add"),
                        () -> TableMenus.change(block, Grid.of(block.data()).addRow(grid.rows()), grid.rows(), 0))
                .icon(PLUS);
        if (grid.rows() == 0) {
            addRow.forField(-1);
            return;
        }
        addRow.shownWithin(around);
        surface.button(
                        new Rectangle(
                                bounds.width + size + 4, bounds.y, size + 4, Math.min(bounds.height, surface.px(200))),
                        TableMenus.LABELS.get("column.add"),
                        () -> TableMenus.change(
                                block, Grid.of(block.data()).addColumn(grid.columns()), 0, grid.columns()))
                .icon(PLUS)
                .shownWithin(around);
    }

    @Override
    public String fieldName(JsonObject data, int field) {
        int columns = Grid.of(data).columns();
        return TableMenus.LABELS.get("cell", field / columns + 1, field % columns + 1);
    }
}
