package org.blocksmith.core.internal.drag;

import java.util.Optional;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.DragMarks;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/**
 * A drag from the margin, which draws a rubber band and selects whole blocks. A mere click there puts the caret into
 * the nearest text, or adds an empty block if it is below the last one of the page or of a slot.
 */
public final class BandDrag implements Drag {
    /** A click this near under the last block of a slot is in the margin of its container, and adds no block. */
    private static final int CONTAINER_MARGIN = 16;

    private final Engine engine;
    private final Viewport viewport;
    private final DragMarks dragMarks;
    private int block;
    /** Where the drag began, with the height counted from that block's top. */
    private final Point start;

    private final boolean belowAll;

    public BandDrag(Engine engine, Viewport viewport, DragMarks dragMarks, BlockFrame frame, Point point) {
        this.engine = engine;
        this.viewport = viewport;
        this.dragMarks = dragMarks;
        block = frame.index();
        start = new Point(point.x, point.y - frame.top());
        belowAll = start.y > frame.height() + (frame.lane().isPresent() ? CONTAINER_MARGIN : 0);
    }

    @Override
    public boolean follow(Displacement moves) {
        block = moves.nearestBlock(block);
        return true;
    }

    @Override
    public boolean aims() {
        return false;
    }

    @Override
    public void move(Point point) {
        BlockFrame frame = viewport.frameAt(point);
        int y = viewport.shown(block)
                .map(first -> first.top() + start.y)
                .orElse(block < frame.index() ? 0 : viewport.height());
        dragMarks.setBand(Optional.of(new Rectangle(
                Math.min(start.x, point.x), Math.min(y, point.y), Math.abs(point.x - start.x), Math.abs(point.y - y))));
        if (!belowAll || point.y <= frame.top() + frame.height()) {
            engine.select(new BlockSelection(block, frame.index()));
        }
    }

    @Override
    public boolean scrollsTables() {
        return false;
    }

    @Override
    public void end(boolean moved) {

        if (moved || block >= engine.document().size()) {
            return;
        }
        BlockContent content = engine.content(block);
        if (!belowAll) {
            engine.select(TextSelection.caret(viewport.frame(block)
                    .scene()
                    .positionAt(block, start.x, start.y)
                    .orElse(Position.startOf(block))));
        } else if (engine.isReadOnly() || engine.tools().isDefault(content.block()) && content.isEmpty()) {
            engine.edit(Gesture.CHANGE, transaction -> transaction.caretAtEnd(block));
        } else {
            engine.edit(
                    Gesture.INSERT,
                    transaction -> transaction.insertDefault(transaction.tree().after(block), RichText.EMPTY));
        }
    }
}
