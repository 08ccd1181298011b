package org.blocksmith.core.internal.drag;

import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.Grip;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.BlockHandle;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.model.Block;
import org.eclipse.swt.graphics.Point;

/** Drags a handle that changes a width. The block shows the result at once, and the document gets it at the end. */
public final class ResizeDrag implements Drag {
    private final Engine engine;
    private final Viewport viewport;
    private final BlockFrame frame;
    private final BlockHandle block;
    private final Grip.Width grip;
    private final int start;
    private int distance;

    public ResizeDrag(Engine engine, Viewport viewport, BlockFrame frame, Grip.Width grip, Point pressed) {
        this.engine = engine;
        this.viewport = viewport;
        this.frame = frame;
        this.grip = grip;
        block = frame.handle();
        start = pressed.x;
    }

    private Block resized() {
        Block stored = block.alone();
        return engine.tools().content(stored).ask(tool -> grip.resize().apply(stored, distance), stored);
    }

    @Override
    public boolean follow(Displacement moves) {
        return block.treeIndex() >= 0;
    }

    @Override
    public void move(Point point) {
        distance = (point.x - start) * grip.sign();
        if (!frame.isDisposed() && frame.isBound() && frame.handle() == block) {
            frame.preview(block.alone(), resized());
            viewport.refresh();
        }
    }

    @Override
    public boolean scrollsTables() {
        return false;
    }

    @Override
    public void clear() {
        frame.endPreview();
        frame.invalidate();
        viewport.refresh();
    }

    @Override
    public void end(boolean moved) {
        if (moved && block.treeIndex() >= 0 && !engine.isReadOnly()) {
            block.setAlone(resized());
        }
    }
}
