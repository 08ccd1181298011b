package org.blocksmith.core.internal.input;

import org.eclipse.swt.graphics.Point;

/** What happens between pressing and releasing the mouse button. Points are on the page. */
public interface Drag {

    /** Also called while the page scrolls under a pointer that stands still. */
    void move(Point point);

    /** Takes whether the pointer moved at all; if not, this was a click. */
    default void end(boolean moved) {}
}
