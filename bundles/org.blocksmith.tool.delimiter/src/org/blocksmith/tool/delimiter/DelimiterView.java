package org.blocksmith.tool.delimiter;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Surface;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.graphics.Rectangle;

/** Three dots. */
public final class DelimiterView implements BlockView {

    @Override
    public int layout(Surface surface) {
        int height = surface.px(52);
        int size = surface.px(6);
        surface.setRole(Surface.Role.SEPARATOR);
        for (int dot = -1; dot <= 1; dot++) {
            surface.fill(
                    new Rectangle((surface.width() - size) / 2 + dot * surface.px(22), (height - size) / 2, size, size),
                    size,
                    Ink.MUTED);
        }
        return height;
    }
}
