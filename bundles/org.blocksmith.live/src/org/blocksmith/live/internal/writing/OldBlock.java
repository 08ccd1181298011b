package org.blocksmith.live.internal.writing;

import org.blocksmith.live.internal.blocks.RoomBlock;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.tools.internal.shared.BlockContent;

/** A block that a change has altered or removed, with its index before the change. Unless the scope is whole, the content is that of its new version. */
record OldBlock(int index, BlockContent content, RoomBlock inRoom, Scope scope) {
    /**
     * Whether the room has the fields as texts. It has only their strings if whoever put the block there lacked its tool. Those who have it
     * must first make texts of them.
     */
    boolean hasTexts() {
        return scope.fields(content)
                .allMatch(field -> inRoom.locate(content.fields().get(field))
                        .map(location -> content.fields()
                                .get(field)
                                .format()
                                .read(location.own().asText())
                                .isEmpty())
                        .orElseGet(() -> content.fields().get(field).path().get(content.data()) == JsonNull.NULL));
    }

    /** Whether the field can be written without a look at the rest of the data. */
    boolean isBlankAt(int field) {
        return inRoom.locate(content.fields().get(field))
                .filter(location -> location.own().asText().isEmpty())
                .isPresent();
    }
}
