package org.blocksmith.tune.anchor;

import org.blocksmith.core.Surface;
import org.blocksmith.core.TuneView;
import org.blocksmith.model.json.Json;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.api.BlockApi;
import org.eclipse.swt.graphics.Rectangle;

/** A small sign in the margin of a block that has an anchor. Its tooltip gives the name. */
public final class AnchorView implements TuneView {
    @Override
    public int wrap(Surface surface, Json value, Inside content) {
        String name = AnchorTune.name(value);
        if (name.isEmpty() || surface.isReadOnly()) {
            return content.layout(0, 0, surface.width());
        }
        int size = surface.px(16);
        BlockApi block = surface.block();
        int width = surface.width();
        int height = content.layout(0, 0, width);
        int y = Math.max(0, surface.firstRowMiddle() - size / 2);
        surface.icon(AnchorTune.ICON, new Rectangle(width + surface.px(2), y, surface.px(13), size), Ink.MUTED);
        surface.button(new Rectangle(width, y, size, size), "#" + name, () -> block.showTooltip("#" + name));
        return height;
    }
}
