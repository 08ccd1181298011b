package org.blocksmith.core.internal.viewport;

import org.blocksmith.editing.internal.state.RemoteChange;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;

/** Says where a change has put the blocks and the text that the page holds on to from one event to the next. */
public record Displacement(StateChange change) {
    /** Whether another person made the change, so that it must disturb nothing that the user is doing. */
    public static boolean isRemote(StateChange change) {
        return change.cause() == StateChange.Cause.REMOTE;
    }

    /** The index that a block has after the steps, or -1 if one of them takes it out, even to put it in elsewhere. */
    int blockInPlace(int index) {
        int now = index;
        for (int i = 0; i < change.steps().size() && now >= 0; i++) {
            now = change.steps().get(i).map(now);
        }
        return now;
    }

    /** The index that a block has after the change, or -1 if it is gone. */
    public int block(int index) {
        int now = blockInPlace(index);
        return now >= 0
                ? now
                : change.after()
                        .document()
                        .indexOf(change.before().document().block(index).id());
    }

    /** The same, but for a block that is gone it is the block that took its text or its place. */
    public int nearestBlock(int index) {
        int now = block(index);
        return now >= 0
                ? now
                : change.after().tree().headAt(position(Position.startOf(index)).block());
    }

    /** Where a position is after the change. Its block exists, but its field and offset may lie past the end. */
    public Position position(Position position) {
        Position now = change.mapping().get().map(position, Mapping.Side.BEFORE);
        int last = change.after().document().size() - 1;
        return now.block() > last ? new Position(last, Integer.MAX_VALUE, 0) : now;
    }

    /** Where a selection is after the change. Text that was inserted at either end stays outside it. */
    public Selection selection(Selection selection) {
        if (selection instanceof BlockSelection blocks) {
            return new BlockSelection(nearestBlock(blocks.anchor()), nearestBlock(blocks.head()));
        }
        return RemoteChange.follow(
                selection,
                change.before().document(),
                change.after().document(),
                change.mapping().get());
    }

    /** Whether anything is left of the field that the position lies in, if only its end. */
    boolean keepsField(Position position) {
        TextSelection field =
                new TextSelection(position.at(0), new Position(position.block(), position.field() + 1, 0));
        return !change.mapping().get().map(field).isEmpty();
    }

    /**
     * Whether the selection is still on the blocks, items or cells that it was on. If not, a menu or a drag that acts on the
     * selection would hit something that the user never chose.
     */
    public boolean keepsSubject() {
        Selection before = change.before().selection();
        Selection after = change.after().selection();
        return block(before.firstBlock()) == after.firstBlock()
                && block(before.lastBlock()) == after.lastBlock()
                && !(before instanceof TextSelection text && !(keepsField(text.anchor()) && keepsField(text.head())));
    }
}
