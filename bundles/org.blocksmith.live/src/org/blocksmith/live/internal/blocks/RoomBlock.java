package org.blocksmith.live.internal.blocks;

import java.util.List;
import java.util.Optional;
import org.blocksmith.live.internal.layout.Holder;
import org.blocksmith.live.internal.layout.Piece;
import org.blocksmith.live.internal.layout.Shown;
import org.blocksmith.live.internal.layout.ShownText;
import org.blocksmith.model.Block;
import org.blocksmith.tools.Field;

/**
 * A block of the editor, with the node that it shows.
 *
 * @param slots for a container that is unfolded, where the blocks of each slot stand in the room
 */
public record RoomBlock(Shown shown, Block block, List<Holder> slots) {
    public String node() {
        return shown.id();
    }

    /** The pieces that a field of the block shows. */
    List<Piece> pieces(Field field) {
        return locate(field)
                .flatMap(Shown.Location::text)
                .map(ShownText::pieces)
                .orElse(List.of());
    }

    /** Where a field of the block lies in the room. */
    public Optional<Shown.Location> locate(Field field) {
        return shown.locate(field.path());
    }
}
