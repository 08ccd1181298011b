package org.blocksmith.core.internal.drag;

import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.eclipse.swt.graphics.Point;

/** Drags the selected text to another place. */
public final class TextMoveDrag implements Drag {
    private final Engine engine;
    private final DropMark mark;
    private Position target;

    public TextMoveDrag(Engine engine, DropMark mark, Position pressed) {
        this.engine = engine;
        this.mark = mark;
        target = pressed;
    }

    @Override
    public boolean follow(Displacement moves) {
        target = moves.position(target);
        return moves.change().after().text().filter(text -> !text.isCaret()).isPresent();
    }

    @Override
    public void move(Point point) {
        target = mark.showAt(point).orElse(target);
    }

    @Override
    public void end(boolean moved) {
        if (moved) {
            engine.edit(Gesture.MOVE, transaction -> Ranges.move(transaction, target));
        } else {
            engine.select(TextSelection.caret(target));
        }
    }
}
