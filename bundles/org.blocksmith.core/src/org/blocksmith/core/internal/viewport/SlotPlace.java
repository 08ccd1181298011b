package org.blocksmith.core.internal.viewport;

/**
 * Where a container's view has put one of its slots. As in a {@link Scene}, x is that of the page, and y is from the container's top.
 *
 * @param label what the view calls the slot
 */
public record SlotPlace(int x, int y, int width, int height, String label) {
    int bottom() {
        return y + height;
    }

    boolean isBeside(SlotPlace other) {
        return y < other.bottom() && other.y < bottom();
    }

    /** How far a place on the page is to the side of the slot. */
    public int distance(int pageX) {
        return Math.max(0, Math.max(x - pageX, pageX - x - width));
    }
}
