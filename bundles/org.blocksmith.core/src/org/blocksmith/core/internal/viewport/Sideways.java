package org.blocksmith.core.internal.viewport;

import java.util.Optional;
import org.eclipse.swt.graphics.Rectangle;

/**
 * A part of a scene that is wider than its room and scrolls sideways: a table, or code whose lines do not wrap.
 *
 * @param window the part of the scene that it is seen in
 * @param overflow how much wider it is than its window, which is more than nothing
 * @param hiddenLeft how many pixels of it are hidden to the left of the window
 */
public record Sideways(Rectangle window, int overflow, int hiddenLeft) {
    private static final int BAR_HEIGHT = 7;
    private static final int SHORTEST_THUMB = 32;

    /** How many pixels are hidden to the left (-1) or to the right (1) of the window. */
    int hidden(int side) {
        return side < 0 ? hiddenLeft : overflow - hiddenLeft;
    }

    /** The scroll bar. It lies under the window, or at the bottom of the page while the window goes on. */
    public Optional<Rectangle> bar(int pageBottom) {
        int y = Math.min(window.y + window.height + 3, pageBottom - BAR_HEIGHT - 3);
        return y < window.y + Math.min(SHORTEST_THUMB, window.height)
                ? Optional.empty()
                : Optional.of(new Rectangle(window.x, y, window.width, BAR_HEIGHT));
    }

    public Rectangle thumb(Rectangle bar) {
        int width = Math.max(SHORTEST_THUMB, (int) ((long) bar.width * window.width / (window.width + overflow)));
        return new Rectangle(
                bar.x + (int) ((long) (bar.width - width) * hiddenLeft / overflow), bar.y, width, bar.height);
    }

    /** How far to scroll to the right to show the area, with up to this much room beside it. */
    int distanceTo(Rectangle wanted, int room) {
        int slack = Math.min(room, (window.width - wanted.width - 1) / 2);
        int before = wanted.x - window.x;
        int beyond = wanted.x + wanted.width + 1 - window.x - window.width;
        return before < 0 ? before - slack : beyond > 0 ? beyond + slack : 0;
    }
}
