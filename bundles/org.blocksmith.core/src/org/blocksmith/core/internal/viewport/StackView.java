package org.blocksmith.core.internal.viewport;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Surface;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.internal.shared.BlockContent;

/** The view of a tool that declares none: its fields and its slots one below the other, or a table if the fields are cells. */
record StackView(BlockContent content) implements BlockView {

    @Override
    public int layout(Surface surface) {
        if (content.table().isPresent()) {
            return surface.grid(0, surface.look());
        }
        int gap = surface.px(6);
        int count = surface.block()
                .tool()
                .map(tool -> tool.fields(surface.data()).size())
                .orElse(0);
        int y = gap;
        for (int field = 0; field < count; field++) {
            y += surface.field(field, 0, y, surface.width(), surface.look(), "") + gap;
        }
        for (int slot = 0; slot < surface.slotCount(); slot++) {
            y += surface.slot(slot, surface.px(28), y, surface.width() - surface.px(28), "");
        }
        surface.setRole(count == 1 ? Surface.Role.PARAGRAPH : Surface.Role.GROUP);
        return count > 0 || surface.slotCount() > 0
                ? y
                : y
                        + surface.label(
                                content.title(),
                                0,
                                y,
                                surface.width(),
                                surface.look().in(Ink.MUTED))
                        + gap;
    }
}
