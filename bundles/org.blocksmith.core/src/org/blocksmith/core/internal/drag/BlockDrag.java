package org.blocksmith.core.internal.drag;

import java.util.Optional;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Decorations;
import org.blocksmith.core.internal.viewport.TextColumn;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Moves the selected blocks to the gap that the drop line shows. */
public final class BlockDrag implements Drag {
    private final Engine engine;
    private final Viewport viewport;
    private final TextColumn textColumn;
    private final Decorations decorations;
    private final Runnable click;
    private int gap = -1;

    /** If the pointer never moves, {@code click} is run instead. */
    public BlockDrag(Engine engine, Viewport viewport, TextColumn textColumn, Decorations decorations, Runnable click) {
        this.engine = engine;
        this.viewport = viewport;
        this.textColumn = textColumn;
        this.decorations = decorations;
        this.click = click;
    }

    @Override
    public void move(Point point) {
        BlockFrame frame = viewport.frameAt(point.y);
        boolean after = point.y > frame.top() + frame.height() / 2;
        gap = frame.index() + (after ? 1 : 0);
        Rectangle column = textColumn.bounds(false);
        decorations.setDropMark(
                Optional.of(new Rectangle(column.x, frame.top() + (after ? frame.height() : 0) - 1, column.width, 2)));
    }

    @Override
    public boolean scrollsTables() {
        return false;
    }

    @Override
    public void end(boolean moved) {
        if (moved) {
            engine.edit(Gesture.MOVE, transaction -> Arranging.moveTo(transaction, gap));
        } else {
            click.run();
        }
    }
}
