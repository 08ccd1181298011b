package org.blocksmith.core.internal.input;

import org.blocksmith.core.internal.page.Page;
import org.blocksmith.editing.internal.Gesture;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.eclipse.swt.graphics.Point;

/** Drags the selected text to another place. */
final class TextMoveDrag implements Drag {
    private final Page page;
    private Position target;

    TextMoveDrag(Page page, Position pressed) {
        this.page = page;
        target = pressed;
    }

    @Override
    public void move(Point point) {
        target = DropHandler.mark(page, point).orElse(target);
    }

    @Override
    public void end(boolean moved) {
        if (moved) {
            page.engine().edit(Gesture.MOVE, transaction -> Ranges.move(transaction, target));
        } else {
            page.engine().select(TextSelection.caret(target));
        }
    }
}
