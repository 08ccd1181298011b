package org.blocksmith.tune.textvariant;

import org.blocksmith.core.Surface;
import org.blocksmith.core.TuneView;
import org.blocksmith.model.json.Json;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.graphics.Rectangle;

/** Puts a call-out on a tinted ground, and indents a citation. */
public final class TextVariantView implements TuneView {

    @Override
    public int wrap(Surface surface, Json value, Inside content) {
        if (!value.asText().equals("call-out")) {
            int indent = value.asText().equals("citation") ? surface.px(36) : 0;
            return content.layout(indent, 0, surface.width() - 2 * indent);
        }
        int margin = surface.px(8);
        int height = content.layout(surface.px(18), 2 * margin, surface.width() - surface.px(36)) + 2 * margin;
        surface.fill(new Rectangle(0, margin, surface.width(), height), surface.px(8), Ink.ACCENT_GROUND);
        return height + 2 * margin;
    }
}
