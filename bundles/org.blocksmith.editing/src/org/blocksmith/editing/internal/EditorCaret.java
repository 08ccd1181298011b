package org.blocksmith.editing.internal;

import java.util.Optional;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.api.Caret;

/** The caret module of the API. */
record EditorCaret(Engine engine, Runnable takeFocus) implements Caret {

    @Override
    public Optional<Position> position() {
        return engine.state().text().map(TextSelection::head);
    }

    @Override
    public boolean moveTo(Position position) {
        boolean exists =
                position.block() >= 0 && position.block() < engine.document().size();
        if (exists) {
            engine.select(TextSelection.caret(position));
        }
        return exists;
    }

    @Override
    public boolean toBlock(int index, Edge edge) {
        return moveTo(new Position(index, edge == Edge.START ? 0 : Integer.MAX_VALUE, 0));
    }

    @Override
    public boolean toFirstBlock(Edge edge) {
        return toBlock(0, edge);
    }

    @Override
    public boolean toLastBlock(Edge edge) {
        return toBlock(engine.document().size() - 1, edge);
    }

    @Override
    public boolean toPreviousBlock(Edge edge) {
        return toBlock(engine.state().selection().currentBlock() - 1, edge);
    }

    @Override
    public boolean toNextBlock(Edge edge) {
        return toBlock(engine.state().selection().currentBlock() + 1, edge);
    }

    @Override
    public void focus() {
        takeFocus.run();
    }
}
