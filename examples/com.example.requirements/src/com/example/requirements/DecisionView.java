package com.example.requirements;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.eclipse.swt.graphics.Rectangle;

/** The question over its two sides, on a tinted ground. */
public final class DecisionView implements BlockView {
    @Override
    public int layout(Surface surface) {
        int margin = surface.px(8);
        int gap = surface.px(32);
        int width = (surface.width() - 3 * gap) / 2;
        int y = 3 * margin;
        y += surface.field(
                        0,
                        gap,
                        y,
                        surface.width() - 2 * gap,
                        surface.look().with(TextLook.Style.BOLD),
                        DecisionTool.LABELS.get("question"))
                + margin;
        int bottom = y;
        for (int slot = 0; slot < surface.slotCount(); slot++) {
            int x = gap + slot * (width + gap);
            String side = DecisionTool.LABELS.get(DecisionTool.SIDES.get(slot));
            int top = y + surface.label(side, x, y, width, Parts.secondary(surface));
            bottom = Math.max(
                    bottom,
                    top
                            + surface.slot(
                                    slot,
                                    x,
                                    top,
                                    width,
                                    DecisionTool.LABELS.get(DecisionTool.SIDES.get(slot) + ".reasons")));
        }
        surface.fill(new Rectangle(0, margin, surface.width(), bottom), surface.px(8), Ink.PANEL);
        return bottom + 2 * margin;
    }
}
