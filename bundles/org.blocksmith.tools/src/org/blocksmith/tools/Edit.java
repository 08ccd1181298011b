package org.blocksmith.tools;

import java.util.Optional;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;

/**
 * What a key does to a block: its new data, and where the selection goes.
 *
 * @param selection in block 0, the block itself; a caret in block 1 adds a default block below and goes there
 */
public record Edit(JsonObject data, TextSelection selection) {

    public static Edit of(JsonObject data, int field, int offset) {
        return new Edit(data, TextSelection.caret(new Position(0, field, offset)));
    }

    /** Leaves the block for a new default block below it. */
    public static Edit leave(JsonObject data) {
        return new Edit(data, TextSelection.caret(Position.startOf(1)));
    }

    /**
     * The keys of source text in a block's only field: Tab and Shift+Tab indent the selected lines by two spaces, and Enter
     * keeps the line's indentation. Empty for any other key.
     */
    public static Optional<Edit> source(Key key, Field field, JsonObject data, TextSelection selection) {
        return SourceKeys.press(key, field, data, selection);
    }
}
