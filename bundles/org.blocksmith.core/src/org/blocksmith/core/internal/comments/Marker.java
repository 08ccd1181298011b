package org.blocksmith.core.internal.comments;

import java.util.List;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** A small sign for threads that have no room for cards. For several it shows their number. */
record Marker(Palette palette, List<String> ids, String spoken, boolean isActive) implements MarginControl.Face {
    static final int SIZE = 22;

    private static final int ICON = 16;
    private static final int GREATEST = 99;

    static Marker of(Palette palette, List<Spot> spots, Threads threads) {
        return new Marker(
                palette,
                spots.stream().map(spot -> spot.placed().id()).toList(),
                spots.size() == 1
                        ? CommentWords.spoken(spots.get(0).placed())
                        : Labels.of(Marker.class).get("comment.count", spots.size()),
                spots.stream().map(Spot::placed).anyMatch(threads::isActive));
    }

    @Override
    public String key() {
        return "comment.marker";
    }

    @Override
    public void paint(GC gc, Rectangle area, boolean hovered) {
        boolean strong = isActive || hovered;
        palette.fill(gc, area, 6, strong ? CommentHighlights.ACTIVE_LINE : CommentHighlights.LINE);
        palette.fill(
                gc,
                new Rectangle(1, 1, area.width - 2, area.height - 2),
                5,
                strong ? CommentHighlights.ACTIVE_GROUND : CommentHighlights.GROUND);
        if (ids.size() == 1) {
            palette.draw(
                    gc,
                    Palette.icon("comment"),
                    new Rectangle((SIZE - ICON) / 2, (SIZE - ICON) / 2, ICON, ICON),
                    Ink.TEXT);
        } else {
            String count = Integer.toString(Math.min(GREATEST, ids.size()));
            palette.useControlFont(gc);
            gc.setForeground(palette.color(Ink.TEXT));
            Point extent = gc.stringExtent(count);
            gc.drawString(count, (area.width - extent.x) / 2, (area.height - extent.y + 1) / 2, true);
        }
    }
}
