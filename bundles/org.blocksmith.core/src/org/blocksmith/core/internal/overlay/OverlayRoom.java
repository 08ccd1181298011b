package org.blocksmith.core.internal.overlay;

import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** The room that overlays have on a page, which may be small, or partly scrolled out of a form. Areas are in the page's coordinates. */
public interface OverlayRoom {
    /** The part of the page that the controls around it leave visible. */
    Rectangle visible();

    /** The height that the page's content takes. */
    int contentHeight();

    /** Whether the page asks for more height when an overlay needs it. */
    boolean grows();

    /** Keeps a page that grows at least so high until the overlay is disposed. The page's parent may refuse. */
    void claim(Control overlay, int height);

    /** Scrolls the forms around the page as little as it takes to show the area. */
    void reveal(Rectangle area);
}
