package org.blocksmith.core.internal.page;

import java.util.Optional;
import org.blocksmith.core.internal.overlay.OverlayRoom;
import org.blocksmith.core.internal.viewport.Viewport;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** Gives overlays the room that the page and its host can spare. */
record PageRoom(Viewport viewport, Surroundings surroundings, Optional<AutoHeight> autoHeight) implements OverlayRoom {
    @Override
    public Rectangle visible() {
        return surroundings.visible();
    }

    @Override
    public int contentHeight() {
        return viewport.contentHeight();
    }

    @Override
    public boolean grows() {
        return autoHeight.isPresent();
    }

    @Override
    public void claim(Control overlay, int height) {
        autoHeight.ifPresent(layout -> layout.claim(overlay, height));
    }

    @Override
    public void reveal(Rectangle area) {
        surroundings.reveal(area);
    }
}
