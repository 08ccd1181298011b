package org.blocksmith.tools;

import java.util.Optional;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;

/**
 * What a key does to a block: its new data, and where the selection goes.
 *
 * <p>Make one with {@link #of} or {@link #leave}.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param selection the selection afterwards, whose positions call the edited block 0, wherever it stands
 * @since 1.0
 */
public record Edit(JsonObject data, TextSelection selection) {

    /** New data, with the caret at an offset in one of its fields. */
    public static Edit of(JsonObject data, int field, int offset) {
        return new Edit(data, TextSelection.caret(new Position(0, field, offset)));
    }

    /** Leaves the block for a new default block below it. */
    public static Edit leave(JsonObject data) {
        return new Edit(data, TextSelection.caret(Position.startOf(1)));
    }

    /**
     * Whether the caret goes to a new default block below, as after {@link #leave}.
     *
     * @since 1.1
     */
    public boolean leavesBlock() {
        return selection.currentBlock() > 0;
    }

    /**
     * Handles a key in a block whose only field is source code. Tab and Shift+Tab indent the selected lines by two
     * spaces, and Enter keeps the line's indentation. The result is empty for any other key.
     */
    public static Optional<Edit> source(Key key, Field field, JsonObject data, TextSelection selection) {
        return SourceKeys.press(key, field, data, selection);
    }
}
