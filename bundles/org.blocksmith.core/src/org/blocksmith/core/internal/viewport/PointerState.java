package org.blocksmith.core.internal.viewport;

import org.eclipse.swt.graphics.Point;

/** Where the mouse pointer is and whether it is dragging. The mouse handlers write this, and the drawing reads it. */
public final class PointerState {
    private static final Point NOWHERE = new Point(Integer.MIN_VALUE / 2, Integer.MIN_VALUE / 2);

    private Point place = NOWHERE;
    private boolean dragging;

    /** The pointer's place on the page. It is far outside once the pointer has left. */
    public Point place() {
        return place;
    }

    public void moveTo(Point point) {
        place = point;
    }

    public void leave() {
        place = NOWHERE;
    }

    public boolean isDragging() {
        return dragging;
    }

    public void setDragging(boolean on) {
        dragging = on;
    }
}
