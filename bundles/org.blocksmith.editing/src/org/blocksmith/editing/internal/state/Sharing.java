package org.blocksmith.editing.internal.state;

import java.util.function.Consumer;

/**
 * The other side of an editor whose document is shared with other people. Their changes come between the user's own, so the editor's steps
 * can no longer be inverted. The history then keeps only the names and the order of the undo steps, and this takes them back.
 */
public interface Sharing {
    /** The number of a change that belongs to no undo step. */
    int NO_STEP = 0;

    /**
     * Is told of each change as it is committed, before any listener. It may answer with {@link Engine#receive}.
     *
     * @param step the number of the undo step that an edit begins or continues, or {@link #NO_STEP}
     */
    void committed(StateChange change, int step);

    /** Takes an undo step back, or makes it again, and hands over what that does to the editor. */
    void replay(int step, boolean undo, Consumer<RemoteChange> result);
}
