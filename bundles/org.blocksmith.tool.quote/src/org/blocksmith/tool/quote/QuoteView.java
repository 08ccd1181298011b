package org.blocksmith.tool.quote;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.eclipse.swt.graphics.Rectangle;

/** The text beside a rule, or centred, with its caption below. */
public final class QuoteView implements BlockView {

    @Override
    public int layout(Surface surface) {
        boolean centred = ((QuoteTool) surface.block().tool().orElseThrow())
                .alignment(surface.data())
                .equals("center");
        TextLook text = surface.look().scaled(1.08).with(TextLook.Style.ITALIC);
        TextLook caption = Parts.secondary(surface);
        int x = surface.px(20);
        int width = surface.width() - (centred ? 2 * x : x);
        int top = surface.px(10);
        int y = top
                + surface.field(
                        0,
                        x,
                        top,
                        width,
                        centred ? text.with(TextLook.Align.CENTER) : text,
                        label(surface, "quotePlaceholder"));
        y += surface.field(
                1,
                x,
                y,
                width,
                centred ? caption.with(TextLook.Align.CENTER) : caption,
                label(surface, "captionPlaceholder"));
        if (!centred) {
            surface.fill(new Rectangle(0, top, surface.px(3), y - top), 1, Ink.BORDER);
        }
        return y + top;
    }

    private static String label(Surface surface, String key) {
        return Parts.setting(surface, key, QuoteTool.LABELS.get(key));
    }
}
