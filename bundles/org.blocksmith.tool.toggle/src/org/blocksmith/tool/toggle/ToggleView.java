package org.blocksmith.tool.toggle;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.api.BlockApi;
import org.eclipse.swt.graphics.Rectangle;

/** An arrow and the title, with the blocks set in below them while it is open. */
public final class ToggleView implements BlockView {
    private static final Icon OPEN = Icon.of(ToggleView.class, "icons/open.svg");
    private static final Icon CLOSED = Icon.of(ToggleView.class, "icons/closed.svg");
    private static final Icon CLOSED_MIRRORED = Icon.of(ToggleView.class, "icons/closedRtl.svg");

    @Override
    public int layout(Surface surface) {
        BlockApi block = surface.block();
        boolean open = block.isOpen();
        int margin = surface.px(6);
        int x = surface.px(28);
        int size = surface.px(24);
        int width = surface.width() - x;
        surface.button(
                        new Rectangle(0, margin + (surface.lineHeight(surface.look()) - size) / 2, size, size),
                        ToggleTool.LABELS.get(open ? "close" : "open"),
                        () -> block.setOpen(!open))
                .icon(open ? OPEN : surface.isMirrored() ? CLOSED_MIRRORED : CLOSED)
                .forField(-1)
                .alsoReadOnly();
        String placeholder = Parts.setting(surface, "placeholder", ToggleTool.LABELS.get("title"));
        int y = 2 * margin + surface.field(0, x, margin, width, surface.look(), placeholder);
        return open ? y + surface.slot(0, x, y, width, ToggleTool.LABELS.get("empty")) : y;
    }
}
