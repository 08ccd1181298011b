package org.blocksmith.tool.warning;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.eclipse.swt.graphics.Rectangle;

/** The title and the message on an amber ground. */
public final class WarningView implements BlockView {
    private static final Labels LABELS = Labels.of(WarningView.class);
    private static final Ink GROUND = new Ink(0xfff6e0, 0x38301c);
    private static final Ink SIGN = new Ink(0xb7791f, 0xf0b952);
    private static final Icon ICON = Icon.of(WarningView.class, "icons/warning.svg");

    @Override
    public int layout(Surface surface) {
        int top = surface.px(8);
        int x = surface.px(46);
        int width = surface.width() - x - surface.px(16);
        int y = top + surface.px(12);
        surface.setRole(Surface.Role.NOTE);
        surface.icon(ICON, new Rectangle(surface.px(15), y, surface.px(20), surface.lineHeight(surface.look())), SIGN);
        y += surface.field(
                0,
                x,
                y,
                width,
                surface.look().with(TextLook.Style.BOLD),
                Parts.setting(surface, "titlePlaceholder", LABELS.get("titlePlaceholder")));
        y += surface.field(
                        1,
                        x,
                        y,
                        width,
                        surface.look(),
                        Parts.setting(surface, "messagePlaceholder", LABELS.get("messagePlaceholder")))
                + surface.px(12);
        surface.fill(new Rectangle(0, top, surface.width(), y - top), surface.px(8), GROUND);
        return y + top;
    }
}
