package org.blocksmith.tool.header;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Surface;
import org.blocksmith.tools.TextLook;

/** Bold text, larger and with more room above it the higher its level. */
public final class HeaderView implements BlockView {
    private static final double[] SCALES = {2, 1.5, 1.25, 1.08, 1, 0.9};

    @Override
    public int layout(Surface surface) {
        int level = surface.block()
                .tool()
                .map(tool -> tool.headingLevel(surface.data()))
                .orElse(2);
        String placeholder = surface.block().config().text("placeholder");
        int top = surface.px(level <= 2 ? 20 : 14);
        TextLook look = surface.look().scaled(SCALES[level - 1]).with(TextLook.Style.BOLD);
        return top
                + surface.field(
                        0,
                        0,
                        top,
                        surface.width(),
                        look,
                        placeholder.isEmpty() ? HeaderTool.LABELS.get("level" + level) : placeholder)
                + surface.px(4);
    }
}
