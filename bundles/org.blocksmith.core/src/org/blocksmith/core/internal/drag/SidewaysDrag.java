package org.blocksmith.core.internal.drag;

import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.Viewport;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Drags the thumb of a wide table's scroll bar. A press beside the thumb brings it to the pointer first. */
public final class SidewaysDrag implements Drag {
    private final Viewport viewport;
    private final BlockFrame frame;

    /** How far from the thumb's left end it is held. */
    private final int held;

    public SidewaysDrag(Viewport viewport, BlockFrame frame, Rectangle thumb, Point pressed) {
        this.viewport = viewport;
        this.frame = frame;
        held = pressed.x >= thumb.x && pressed.x < thumb.x + thumb.width ? pressed.x - thumb.x : thumb.width / 2;
    }

    @Override
    public boolean follow(Displacement moves) {
        return frame.isBound() && frame.index() >= 0;
    }

    @Override
    public boolean aims() {
        return false;
    }

    @Override
    public void move(Point point) {
        if (frame.isDisposed()) {
            return;
        }
        frame.scene()
                .sideways()
                .ifPresent(table -> frame.sidewaysBar().ifPresent(bar -> {
                    Rectangle thumb = table.thumb(bar);
                    viewport.scrollSideways(frame, (int) ((long) (point.x - held - thumb.x)
                            * table.overflow()
                            / Math.max(1, bar.width - thumb.width)));
                }));
    }

    @Override
    public boolean scrollsTables() {
        return false;
    }
}
