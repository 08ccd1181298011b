package com.example.requirements;

import org.blocksmith.core.Surface;
import org.blocksmith.core.TuneView;
import org.blocksmith.model.json.Json;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.graphics.Rectangle;

/** A red rule beside a draft. */
public final class DraftView implements TuneView {

    @Override
    public int wrap(Surface surface, Json value, Inside content) {
        int indent = surface.px(14);
        int height = content.layout(indent, 0, surface.width() - indent);
        surface.fill(new Rectangle(0, surface.px(6), surface.px(3), height - surface.px(12)), 1, Ink.DANGER);
        return height;
    }
}
