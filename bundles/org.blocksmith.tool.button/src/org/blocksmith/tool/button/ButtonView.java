package org.blocksmith.tool.button;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.api.BlockApi;
import org.eclipse.swt.graphics.Rectangle;

/** The button with its text, over the address that it leads to. A click on the button edits the text, unless the editor is read-only. */
public final class ButtonView implements BlockView {
    private static final Labels LABELS = ButtonTool.LABELS;
    private static final int LONGEST_ADDRESS = 70;

    @Override
    public int layout(Surface surface) {
        BlockApi block = surface.block();
        TextLook look = surface.look()
                .with(TextLook.Style.BOLD)
                .with(TextLook.Align.CENTER)
                .in(Ink.ACCENT);
        String text = ButtonTool.TEXT.read(surface.data()).text();
        int top = surface.px(10);
        int padding = surface.px(20);
        // The text gets some room to spare, so that what an input method is composing does not wrap at once.
        int wanted =
                surface.textWidth(text.isEmpty() ? LABELS.get("text") : text.replace('\n', ' '), look) + 3 * padding;
        int width = Math.min(surface.width(), Math.max(surface.px(160), wanted));
        int x = (surface.width() - width) / 2;
        int height = surface.px(18)
                + surface.field(0, x + padding, top + surface.px(9), width - 2 * padding, look, LABELS.get("text"));
        Rectangle button = new Rectangle(x, top, width, height);
        surface.fill(button, surface.px(8), Ink.ACCENT_GROUND);
        surface.outline(button, surface.px(8), Ink.ACCENT);
        String link = ButtonTool.link(surface.data());
        if (surface.isReadOnly() && link.isEmpty()) {
            return height + 2 * top;
        }
        Rectangle line =
                line(surface, top + height + surface.px(4), link.isEmpty() ? LABELS.get("add") : shortened(link));
        if (link.isEmpty()) {
            surface.button(line, LABELS.get("add"), () -> ButtonTool.askForLink(block))
                    .forField(-1);
        } else {
            surface.button(
                            surface.isReadOnly() ? button.union(line) : line,
                            LABELS.get("open"),
                            () -> block.editor().openLink(link))
                    .alsoReadOnly()
                    .forField(-1);
        }
        return line.y + line.height + surface.px(6);
    }

    private static Rectangle line(Surface surface, int y, String text) {
        TextLook look = Parts.secondary(surface).with(TextLook.Align.CENTER);
        int width = Math.min(surface.width(), surface.textWidth(text, look) + surface.px(16));
        int x = (surface.width() - width) / 2;
        return new Rectangle(x, y, width, surface.label(text, x, y, width, look));
    }

    private static String shortened(String link) {
        return link.codePointCount(0, link.length()) > LONGEST_ADDRESS
                ? link.substring(0, link.offsetByCodePoints(0, LONGEST_ADDRESS)) + "\u2026"
                : link;
    }

    @Override
    public String fieldName(JsonObject data, int field) {
        return ButtonTool.link(data).isEmpty() ? "" : LABELS.get("spoken", shortened(ButtonTool.link(data)));
    }
}
