package org.blocksmith.core.internal.viewport;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Surface;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.eclipse.swt.graphics.Rectangle;

/** Stands for a block whose tool is missing or has failed. It names the type and the reason, shows the text that the data holds, and
 * offers another try if the tool has only thrown on this block. */
record StubView(BlockContent content, Runnable retry) implements BlockView {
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
        if (content.hasFailed()) {
            y = retryButton(surface, x, y + surface.px(2)) - surface.px(4);
        }
        surface.icon(
                Palette.icon("stub"),
                new Rectangle(surface.px(14), top, surface.px(20), y + surface.px(10) - top),
                Ink.MUTED);
        int texts = content.readableFields().size();
        for (int field = 0; field < texts; field++) {
            y += surface.px(field == 0 ? 8 : 2);
            y += surface.field(field, x, y, width, TextLook.BODY, "");
        }
        Rectangle card = new Rectangle(0, top, surface.width(), y + surface.px(10) - top);
        surface.outline(card, surface.px(8), Ink.BORDER);
        return card.height + 2 * top;
    }

    /** Places the button with its text at {@code x}, and returns its bottom. */
    private int retryButton(Surface surface, int x, int y) {
        TextLook look = TextLook.BODY.scaled(0.85).in(Ink.ACCENT);
        String title = LABELS.get("stub.retry");
        int padding = surface.px(6);
        Rectangle button = new Rectangle(x - padding, y, surface.textWidth(title, look) + 2 * padding, surface.px(26));
        surface.label(title, x, y + (button.height - surface.lineHeight(look)) / 2, button.width, look);
        surface.button(button, title, retry).alsoReadOnly().forField(-1);
        return y + button.height;
    }

    private static String cut(String text) {
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "\u2026" : text;
    }
}
