package org.blocksmith.core.internal.page;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Surface;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.BlockContent;
import org.eclipse.swt.graphics.Rectangle;

/** Stands for a block whose tool is missing or has failed. It names the type and the reason. */
record StubView(BlockContent content) implements BlockView {
    private static final Labels LABELS = Labels.of(StubView.class);
    private static final int LONGEST_TEXT = 200;

    @Override
    public int layout(Surface surface) {
        String type = content.block().type();
        int top = surface.px(6);
        int x = surface.px(48);
        int width = surface.width() - x - surface.px(16);
        int y = top + surface.px(10);
        y += surface.label(
                cut(type.isEmpty() ? LABELS.get("stub.untyped") : type),
                x,
                y,
                width,
                TextLook.BODY.scaled(0.9).with(TextLook.Style.BOLD));
        y += surface.label(
                LABELS.get("stub.kept", cut(content.stubReason())),
                x,
                y,
                width,
                TextLook.BODY.scaled(0.85).in(Ink.MUTED));
        Rectangle card = new Rectangle(0, top, surface.width(), y + surface.px(10) - top);
        surface.fill(card, surface.px(8), Ink.PANEL);
        surface.icon(Palette.icon("stub"), new Rectangle(surface.px(14), top, surface.px(20), card.height), Ink.MUTED);
        return card.height + 2 * top;
    }

    private static String cut(String text) {
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "\u2026" : text;
    }
}
