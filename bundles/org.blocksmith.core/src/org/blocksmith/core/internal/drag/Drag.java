package org.blocksmith.core.internal.drag;

import org.eclipse.swt.graphics.Point;

/** What happens between pressing and releasing the mouse button. Points are on the page. */
public interface Drag {

    /** Called when the pointer has moved, and also when the page has scrolled under it. */
    void move(Point point);

    /** Called first when the drag is over, also if it was given up: it takes back whatever the drag has only shown. */
    default void clear() {}

    /** Whether a wide table scrolls when the pointer is dragged past its side. */
    default boolean scrollsTables() {
        return true;
    }

    /** Called when the button is released. If the pointer never moved, this was a click. */
    default void end(boolean moved) {}
}
