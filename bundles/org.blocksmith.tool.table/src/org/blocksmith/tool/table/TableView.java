package org.blocksmith.tool.table;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.api.BlockApi;
import org.eclipse.swt.graphics.Rectangle;

/** Shows the table with the grid that the editor offers to every tool, over its caption if it has one. */
public final class TableView implements BlockView {
    @Override
    public int layout(Surface surface) {
        int bottom = surface.grid(0, surface.look().scaled(0.92));
        String caption = TableCaption.read(surface.data()).text();
        if (caption.isBlank()) {
            return bottom;
        }
        BlockApi block = surface.block();
        int height = surface.label(
                caption, 0, bottom, surface.width(), Parts.secondary(surface).with(TextLook.Align.CENTER));
        surface.button(
                new Rectangle(0, bottom, surface.width(), height),
                TableCaption.LABELS.get("caption"),
                () -> TableCaption.ask(block));
        return bottom + height + surface.px(10);
    }
}
