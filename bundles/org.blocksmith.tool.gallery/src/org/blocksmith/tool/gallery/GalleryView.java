package org.blocksmith.tool.gallery;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;

/** The pictures as tiles of one size, over their caption. A slider shows its first picture large, and the others below it. */
public final class GalleryView implements BlockView {
    private static final Icon MORE = GalleryTool.icon("more");

    @Override
    public int layout(Surface surface) {
        GalleryMenu menu = new GalleryMenu(surface.block());
        int top = surface.px(10);
        int bottom = surface.data().array("files").isEmpty()
                ? Parts.invitations(surface, top, menu.fromFiles(), menu.fromAddress())
                : tiles(surface, top);
        return Parts.caption(
                        surface,
                        0,
                        bottom,
                        Parts.setting(surface, "captionPlaceholder", GalleryTool.LABELS.get("caption")))
                + top;
    }

    private static int tiles(Surface surface, int top) {
        int count = surface.data().array("files").size();
        boolean hasLead = count == 1 || GalleryTool.style(surface.data()).equals(GalleryTool.SLIDER);
        int most = Math.max(1, Math.min(3, surface.width() / surface.px(140)));
        // Two or four pictures fill their rows better in pairs.
        int columns = !hasLead && (count == 2 || count == 4) ? Math.min(2, most) : most;
        int gap = surface.px(8);
        int y = hasLead ? row(surface, 0, 1, 1, top) + gap : top;
        for (int first = hasLead ? 1 : 0; first < count; first += columns) {
            y = row(surface, first, Math.min(columns, count - first), columns, y) + gap;
        }
        return y - gap;
    }

    /** Places a row, and returns its bottom. A row grows if the note that stands for one of its pictures needs more room. */
    private static int row(Surface surface, int first, int count, int columns, int y) {
        int gap = surface.px(8);
        int width = (surface.width() + gap) / columns - gap;
        int height = columns == 1 ? width * 9 / 16 : width * 3 / 4;
        if (!surface.isVisible(y, height)) {
            return y + height;
        }
        int bottom = y + height;
        for (int i = 0; i < count; i++) {
            String address = address(surface, first + i);
            Rectangle tile = new Rectangle(i * (width + gap), y, width, height);
            if (!surface.thumbnail(address, tile)) {
                Rectangle note =
                        surface.picture(address, tile.x, y + Math.max(0, (height - surface.px(160)) / 2), width, false);
                bottom = Math.max(bottom, note.y + note.height);
            }
        }
        for (int i = 0; i < count; i++) {
            frame(surface, first + i, new Rectangle(i * (width + gap), y, width, bottom - y));
        }
        return bottom;
    }

    /** The button for a picture's menu has a ground of its own, because its icon could not be seen on most pictures. */
    private static void frame(Surface surface, int index, Rectangle tile) {
        surface.fill(tile, surface.px(4), Ink.PANEL);
        if (surface.isReadOnly()) {
            return;
        }
        GalleryMenu menu = new GalleryMenu(surface.block());
        int inset = surface.px(6);
        int arc = surface.px(12);
        Rectangle corner = new Rectangle(
                tile.x + tile.width - surface.px(26) - inset, tile.y + inset, surface.px(26), surface.px(22));
        Color ground = surface.color(Ink.PANEL);
        surface.paint(corner, gc -> {
            gc.setBackground(ground);
            gc.fillRoundRectangle(0, 0, corner.width, corner.height, arc, arc);
        });
        surface.outline(corner, arc / 2, Ink.BORDER);
        surface.menuButton(corner, GalleryMenu.title(surface.data(), index), () -> menu.picture(index))
                .icon(MORE);
    }

    private static String address(Surface surface, int index) {
        return surface.data().array("files").get(index).asObject().text("url");
    }

    /** A screen reader hears the number of pictures with the caption, which is where the caret meets the gallery. */
    @Override
    public String fieldName(JsonObject data, int field) {
        return GalleryTool.LABELS.get("spoken", data.array("files").size());
    }
}
