package org.blocksmith.core.internal.input;

import java.util.Optional;
import org.blocksmith.core.internal.page.BlockFrame;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.editing.internal.Gesture;
import org.blocksmith.editing.internal.commands.Arranging;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Moves the selected blocks to the gap that the drop line shows. */
public final class BlockDrag implements Drag {
    private final Page page;
    private final Runnable click;
    private int gap = -1;

    /** Takes what to do if the pointer never moves. */
    public BlockDrag(Page page, Runnable click) {
        this.page = page;
        this.click = click;
    }

    @Override
    public void move(Point point) {
        BlockFrame frame = page.viewport().frameAt(point.y);
        boolean after = point.y > frame.top() + frame.height() / 2;
        gap = frame.index() + (after ? 1 : 0);
        Rectangle column = page.column(false);
        page.decorations()
                .setDropMark(Optional.of(
                        new Rectangle(column.x, frame.top() + (after ? frame.height() : 0) - 1, column.width, 2)));
    }

    @Override
    public void end(boolean moved) {
        if (moved) {
            page.engine().edit(Gesture.MOVE, transaction -> Arranging.moveTo(transaction, gap));
        } else {
            click.run();
        }
    }
}
