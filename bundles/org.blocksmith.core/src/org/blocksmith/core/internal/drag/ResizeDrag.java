package org.blocksmith.core.internal.drag;

import java.util.stream.Stream;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Grip;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.BlockApi;
import org.eclipse.swt.graphics.Point;

/** Drags a handle that changes a width. The block shows the result at once, and the document gets it at the end. */
public final class ResizeDrag implements Drag {
    private final Engine engine;
    private final Viewport viewport;
    private final BlockFrame frame;
    private final BlockApi block;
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
        Block stored = block.block();
        return engine.tools().content(stored).ask(tool -> grip.resize().apply(stored, distance), stored);
    }

    @Override
    public void move(Point point) {
        distance = (point.x - start) * grip.sign();
        if (!frame.isDisposed() && frame.isBound() && frame.handle() == block) {
            frame.preview(block.block(), resized());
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
        if (moved && block.index() >= 0 && !engine.isReadOnly()) {
            Block result = resized();
            JsonObject before = block.block().tunes();
            block.editor().batch(() -> {
                block.setData(result.data());
                Stream.concat(before.keys().stream(), result.tunes().keys().stream())
                        .forEach(name -> block.setTune(name, result.tunes().get(name)));
            });
        }
    }
}
