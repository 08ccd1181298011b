package org.blocksmith.tool.columns;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Surface;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.graphics.Rectangle;

/** Columns of equal width. Where they would be too narrow to read, they stand in rows of two, or one below the other. */
public final class ColumnsView implements BlockView {
    private static final int GAP = 32;
    private static final int NARROWEST = 130;

    /** A page that is narrower than this stacks even two columns. */
    private static final int NARROW_PAGE = 380;

    @Override
    public int layout(Surface surface) {
        int count = surface.slotCount();
        int gap = surface.px(GAP);
        int fitting = surface.width() < surface.px(NARROW_PAGE)
                        && surface.block().container().isEmpty()
                ? 1
                : Math.max(1, (surface.width() + gap) / (surface.px(NARROWEST) + gap));
        int across = fitting >= count ? Math.max(1, count) : count % 2 == 0 && fitting >= 2 ? 2 : 1;
        int width = (surface.width() - (across - 1) * gap) / across;
        int margin = surface.px(8);
        int y = margin;
        for (int first = 0; first < count; first += across) {
            if (first > 0) {
                surface.fill(new Rectangle(0, y + margin, surface.width(), 1), 0, Ink.BORDER);
                y += 2 * margin;
            }
            int height = 0;
            for (int slot = first; slot < Math.min(count, first + across); slot++) {
                height = Math.max(
                        height,
                        surface.slot(
                                slot,
                                (slot - first) * (width + gap),
                                y,
                                width,
                                ColumnsTool.LABELS.get("column", slot + 1)));
            }
            y += height;
        }
        return y + margin;
    }
}
