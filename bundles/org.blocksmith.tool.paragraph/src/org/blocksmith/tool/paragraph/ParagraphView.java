package org.blocksmith.tool.paragraph;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Surface;

/** Body text across the column. */
public final class ParagraphView implements BlockView {

    @Override
    public int layout(Surface surface) {
        int margin = surface.px(6);
        surface.setRole(Surface.Role.PARAGRAPH);
        return surface.field(
                        0,
                        0,
                        margin,
                        surface.width(),
                        surface.look(),
                        surface.block().config().text("placeholder"))
                + 2 * margin;
    }
}
