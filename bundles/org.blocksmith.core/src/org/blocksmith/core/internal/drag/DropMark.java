package org.blocksmith.core.internal.drag;

import java.util.Optional;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.DragMarks;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.model.Position;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Shows where in the text something that is being dragged would land. */
public record DropMark(Viewport viewport, DragMarks dragMarks) {
    /**
     * Moves the mark to the text nearest to a point of the page, and returns its position. A block without text has
     * none.
     */
    public Optional<Position> showAt(Point point) {
        BlockFrame frame = viewport.frameAt(point);
        Optional<Position> position = frame.scene().positionAt(frame.index(), point.x, point.y - frame.top());
        dragMarks.setDropMark(
                position.map(frame::caretBounds).map(caret -> new Rectangle(caret.x - 1, caret.y, 2, caret.height)));
        return position;
    }

    public void hide() {
        dragMarks.setDropMark(Optional.empty());
    }
}
