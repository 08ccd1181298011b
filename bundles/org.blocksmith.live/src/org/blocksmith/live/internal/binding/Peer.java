package org.blocksmith.live.internal.binding;

import java.util.Optional;
import org.blocksmith.model.Selection;

/**
 * Somebody else who is in the room.
 *
 * @param color as 0xRRGGBB
 * @param selection with the indexes of the editor's unfolded tree. It is empty if we do not know where they are.
 */
public record Peer(long id, String name, int color, Optional<Selection> selection) {
    Peer at(Optional<Selection> other) {
        return new Peer(id, name, color, other);
    }
}
