package org.blocksmith.core.internal.drag;

import org.eclipse.swt.graphics.Point;

/** What happens between pressing and releasing the mouse button. Points are on the page. */
public interface Drag {

    /** Called when the pointer has moved, and also when the page has scrolled under it. */
    void move(Point point);

    /** Called when the button is released. If the pointer never moved, this was a click. */
    default void end(boolean moved) {}
}
