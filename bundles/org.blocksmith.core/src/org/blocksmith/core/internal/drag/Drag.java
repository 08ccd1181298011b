package org.blocksmith.core.internal.drag;

import org.blocksmith.core.internal.viewport.Displacement;
import org.eclipse.swt.graphics.Point;

/** What happens between pressing and releasing the mouse button. Points are on the page. */
public interface Drag {

    /** Called when the pointer has moved, and also when the page has scrolled under it. */
    void move(Point point);

    /** Follows another person's change. Returns false if that has taken away what is being dragged, which ends the drag. */
    default boolean follow(Displacement moves) {
        return moves.keepsSubject();
    }

    /** Whether the drag shows where something would land. It then aims again when another person has changed the page. */
    default boolean aims() {
        return true;
    }

    /** Called first when the drag is over, also if it was given up: it takes back whatever the drag has only shown. */
    default void clear() {}

    /** Whether a wide table scrolls when the pointer is dragged past its side. */
    default boolean scrollsTables() {
        return true;
    }

    /** Called when the button is released. If the pointer never moved, this was a click. */
    default void end(boolean moved) {}
}
