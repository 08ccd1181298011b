package org.blocksmith.core.internal.viewport;

import org.blocksmith.core.Surface;
import org.blocksmith.core.internal.picture.Pictures;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.eclipse.swt.graphics.Rectangle;

/** Stands in the place of a picture that is loading, has failed, or waits for the user's permission. */
final class PictureNote {
    private static final Labels LABELS = Labels.of(PictureNote.class);

    private PictureNote() {}

    /** Places the note, and returns its bounds. */
    static Rectangle place(Surface surface, Pictures pictures, Pictures.Status status, int x, int y, int width) {
        TextLook note = TextLook.BODY.scaled(0.875).in(Ink.MUTED).with(TextLook.Align.CENTER);
        surface.icon(Palette.icon("picture"), new Rectangle(x, y + surface.px(28), width, surface.px(30)), Ink.MUTED);
        int bottom = y
                + surface.px(64)
                + surface.label(status.message(), x + surface.px(16), y + surface.px(64), width - surface.px(32), note);
        if (status.blocked()) {
            String title = LABELS.get("picture.load");
            int buttonWidth = surface.textWidth(title, note) + surface.px(24);
            Rectangle button =
                    new Rectangle(x + (width - buttonWidth) / 2, bottom + surface.px(4), buttonWidth, surface.px(28));
            surface.label(
                    title,
                    button.x,
                    button.y + (button.height - surface.lineHeight(note)) / 2,
                    button.width,
                    note.in(Ink.ACCENT));
            surface.menuButton(button, title, pictures::permissionMenu)
                    .alsoReadOnly()
                    .forField(-1);
            bottom += surface.px(28);
        }
        Rectangle bounds = new Rectangle(x, y, width, bottom + surface.px(24) - y);
        surface.fill(bounds, surface.px(8), Ink.PANEL);
        return bounds;
    }
}
