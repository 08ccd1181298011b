package org.blocksmith.core.internal.drag;

import java.util.Optional;
import org.blocksmith.core.internal.table.SelectedLines;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.DragMarks;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.commands.Axis;
import org.blocksmith.editing.internal.commands.TableLines;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Moves rows or columns of a table by their handle, to the border that the drop line shows. */
public final class TableLineDrag implements Drag {
    private final Engine engine;
    private final Viewport viewport;
    private final DragMarks dragMarks;
    private final SelectedLines held;
    private TableLines lines;
    private final Runnable click;
    private int gap = -1;

    /** If the pointer never moves, {@code click} is run instead. */
    public TableLineDrag(Engine engine, Viewport viewport, DragMarks dragMarks, SelectedLines held, Runnable click) {
        this.engine = engine;
        this.viewport = viewport;
        this.dragMarks = dragMarks;
        this.held = held;
        lines = held.now();
        this.click = click;
    }

    @Override
    public boolean follow(Displacement moves) {
        lines = held.now();
        return moves.keepsSubject();
    }

    @Override
    public void move(Point point) {
        viewport.shown(lines.block())
                .ifPresent(frame -> frame.scene().table().ifPresent(table -> {
                    gap = lines.freeGap(table.layout(), table.gapAt(lines.axis(), point.x, point.y - frame.top()));
                    Rectangle mark = table.gapMark(lines.axis(), gap);
                    dragMarks.setDropMark(
                            Optional.of(new Rectangle(mark.x, mark.y + frame.top(), mark.width, mark.height)
                                    .intersection(new Rectangle(mark.x, 0, mark.width, viewport.height()))));
                }));
    }

    @Override
    public boolean scrollsTables() {
        return lines.axis() == Axis.COLUMNS;
    }

    @Override
    public void end(boolean moved) {
        if (moved) {
            engine.edit(Gesture.MOVE, transaction -> transaction.aside(() -> lines.moveTo(transaction, gap)));
        } else if (held.shift() == 0) {
            click.run();
        }
    }
}
