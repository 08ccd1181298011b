package org.blocksmith.core.internal.drag;

import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.DragMarks;
import org.blocksmith.core.internal.viewport.Lane;
import org.blocksmith.core.internal.viewport.TextColumn;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.SideBySide;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Document;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Moves the selected blocks to the gap that the drop line shows. At the side of a block the line stands upright, and makes a column. */
public final class BlockDrag implements Drag {
    /** How far the pointer must have gone sideways, and how far from a block's end it may be, for a drop beside that block. */
    private static final int SIDE = 48;

    private final Engine engine;
    private final Viewport viewport;
    private final DragMarks dragMarks;
    private final Runnable click;
    private final int pressedX;
    private Optional<Consumer<Transaction>> drop = Optional.empty();

    /** The document that the drop is meant for. If another change gets in first, its place means nothing. */
    private @Nullable Document aimedAt;

    /** If the pointer never moves, {@code click} is run instead. */
    public BlockDrag(Engine engine, Viewport viewport, DragMarks dragMarks, Point pressed, Runnable click) {
        pressedX = pressed.x;
        this.engine = engine;
        this.viewport = viewport;
        this.dragMarks = dragMarks;
        this.click = click;
    }

    @Override
    public void move(Point point) {

        aimedAt = engine.document();
        BlockFrame frame = viewport.frameAt(point);
        int target = frame.index();
        int side = side(frame, point);
        if (side != 0 && SideBySide.canPlace(engine.probe(), target)) {
            int order = frame.lane()
                            .filter(lane -> SideBySide.isColumn(
                                    engine.tree(), engine.tree().slotOf(target)))
                            .map(lane -> lane.container().scene().isMirrored())
                            .orElse(engine.tools().config().rightToLeft())
                    ? -side
                    : side;
            aim(uprightLine(frame, side), transaction -> SideBySide.place(transaction, target, order));
            return;
        }
        DropGap gap = DropGap.at(engine.tree(), frame, point);
        if (Arranging.canMoveTo(engine.probe(), gap.index())) {
            aim(gap.line(), transaction -> SideBySide.dropAt(transaction, gap.index()));
        } else {
            drop = Optional.empty();
            dragMarks.setDropMark(Optional.empty());
        }
    }

    private void aim(Rectangle mark, Consumer<Transaction> command) {
        drop = Optional.of(command);
        dragMarks.setDropMark(Optional.of(mark));
    }

    /** Whether the pointer is at the block's left (-1) or right (1) side. The handle stands at one, so straight down counts for neither. */
    private int side(BlockFrame frame, Point point) {
        Rectangle column = frame.scene().column();
        int travel = point.x - pressedX;
        boolean level = point.y >= frame.top() && point.y < frame.top() + frame.height()
                || frame.lane().isPresent();
        if (!level || Math.abs(travel) < SIDE) {
            return 0;
        }
        int zone = Math.min(SIDE, column.width / 5);
        boolean mirrored = frame.scene().isMirrored();
        return point.x > column.x + column.width + (mirrored ? TextColumn.MARGIN : -zone)
                ? 1
                : point.x < column.x + (mirrored ? zone : -TextColumn.MARGIN) ? -1 : 0;
    }

    /** A further column is as high as its container, and a new pair as high as the block. */
    private Rectangle uprightLine(BlockFrame frame, int side) {
        Rectangle column = frame.scene().column();
        BlockFrame along = frame.lane()
                .filter(lane -> SideBySide.isColumn(engine.tree(), engine.tree().slotOf(frame.index())))
                .map(Lane::container)
                .orElse(frame);
        int top = Math.max(0, along.top());
        int bottom = Math.min(viewport.height(), along.top() + along.height());
        return new Rectangle(side > 0 ? column.x + column.width + 8 : column.x - 11, top, 3, bottom - top);
    }

    @Override
    public boolean scrollsTables() {
        return false;
    }

    @Override
    public void end(boolean moved) {
        if (moved) {
            drop.filter(command -> aimedAt == engine.document())
                    .ifPresent(command -> engine.edit(Gesture.MOVE, command));
        } else {
            click.run();
        }
    }
}
