package org.blocksmith.editing.internal;

import java.util.Optional;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.api.Caret;

/** The caret module of the API. */
record EditorCaret(Scope scope) implements Caret {

    @Override
    public Optional<Position> position() {
        return scope.engine().state().text().map(text -> scope.list().stored(text.head()));
    }

    @Override
    public boolean moveTo(Position position) {
        boolean exists =
                position.block() >= 0 && position.block() < scope.list().size();
        if (exists) {
            scope.engine().select(TextSelection.caret(scope.list().unfolded(position)));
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
        return toBlock(scope.list().size() - 1, edge);
    }

    @Override
    public boolean toPreviousBlock(Edge edge) {
        return toBlock(current() - 1, edge);
    }

    @Override
    public boolean toNextBlock(Edge edge) {
        return toBlock(current() + 1, edge);
    }

    @Override
    public void focus() {
        scope.editor().window().focus();
    }

    private int current() {
        return scope.list().member(scope.engine().state().selection().currentBlock());
    }
}
