package org.blocksmith.tool.raw;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;

/** The source under a small title, which tells it from a code block. */
public final class RawView implements BlockView {
    private static final Labels LABELS = Labels.of(RawView.class);

    @Override
    public int layout(Surface surface) {
        int y = surface.px(6);
        y += surface.label(
                LABELS.get("title"),
                surface.px(2),
                y,
                surface.width(),
                TextLook.BODY.scaled(0.75).in(Ink.MUTED));
        return Parts.source(surface, 0, y, Parts.setting(surface, "placeholder", LABELS.get("placeholder")))
                + surface.px(8);
    }
}
