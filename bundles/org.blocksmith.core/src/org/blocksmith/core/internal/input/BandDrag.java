package org.blocksmith.core.internal.input;

import java.util.Optional;
import org.blocksmith.core.internal.page.BlockFrame;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.editing.internal.Engine;
import org.blocksmith.editing.internal.Gesture;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.BlockContent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** A rubber band from the margin selects whole blocks. A click there goes to the nearest text, or starts a last block. */
final class BandDrag implements Drag {
    private final Page page;
    private final int block;
    /** Where the drag began, with the height counted from that block's top. */
    private final Point start;

    private final boolean belowAll;

    BandDrag(Page page, BlockFrame frame, Point point) {
        this.page = page;
        block = frame.index();
        start = new Point(point.x, point.y - frame.top());
        belowAll = start.y > frame.height();
    }

    @Override
    public void move(Point point) {
        BlockFrame frame = page.viewport().frameAt(point.y);
        int y = page.viewport()
                .shown(block)
                .map(first -> first.top() + start.y)
                .orElse(block < frame.index() ? 0 : page.getClientArea().height);
        page.decorations()
                .setBand(Optional.of(new Rectangle(
                        Math.min(start.x, point.x),
                        Math.min(y, point.y),
                        Math.abs(point.x - start.x),
                        Math.abs(point.y - y))));
        if (!belowAll || point.y <= frame.top() + frame.height()) {
            page.engine().select(new BlockSelection(block, frame.index()));
        }
    }

    @Override
    public void end(boolean moved) {
        Engine engine = page.engine();
        if (moved || block >= engine.document().size()) {
            return;
        }
        BlockContent content = engine.content(block);
        if (!belowAll) {
            engine.select(TextSelection.caret(page.viewport()
                    .frame(block)
                    .scene()
                    .positionAt(block, start.x, start.y)
                    .orElse(Position.startOf(block))));
        } else if (engine.isReadOnly() || engine.tools().isDefault(content.block()) && content.isEmpty()) {
            engine.edit(Gesture.CHANGE, transaction -> transaction.caretAtEnd(block));
        } else {
            engine.edit(Gesture.INSERT, transaction -> transaction.insertDefault(block + 1, RichText.EMPTY));
        }
    }
}
