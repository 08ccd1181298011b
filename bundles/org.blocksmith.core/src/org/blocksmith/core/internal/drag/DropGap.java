package org.blocksmith.core.internal.drag;

import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Scene;
import org.blocksmith.core.internal.viewport.SlotPlace;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/**
 * The gap between blocks that is nearest to the pointer.
 *
 * @param index where a dropped block would be inserted
 * @param line the mark for it on the page
 */
record DropGap(int index, Rectangle line) {
    static DropGap at(BlockTree tree, BlockFrame frame, Point point) {
        Scene scene = frame.scene();
        Rectangle column = scene.column();
        int y = point.y - frame.top();
        if (!scene.slots().isEmpty() && y < frame.height()) {
            // The pointer is on the container's own part. The lower half of its text leads in, and all else before it.
            SlotPlace first = scene.slots().get(0);
            return frame.content().hasText() && y > first.y() / 2
                    ? new DropGap(
                            frame.index() + 2, new Rectangle(first.x(), frame.top() + first.y() - 1, first.width(), 2))
                    : new DropGap(frame.index(), new Rectangle(column.x, frame.top() - 1, column.width, 2));
        }
        boolean after = y > frame.height() / 2;
        return new DropGap(
                after ? tree.after(frame.index()) : frame.index(),
                new Rectangle(column.x, frame.top() + (after ? frame.height() : 0) - 1, column.width, 2));
    }
}
