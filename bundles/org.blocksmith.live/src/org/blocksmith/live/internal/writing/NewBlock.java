package org.blocksmith.live.internal.writing;

import java.util.List;
import java.util.Optional;
import org.blocksmith.live.internal.layout.Holder;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.SlotDeclaration;

/**
 * A block that a change has altered or added, with its index after the change.
 *
 * @param json the block as it is stored, but without the blocks that it holds
 * @param old its earlier version, if it stays the same node
 * @param formerSlots for each of its slots, where that stood in the room, if it did
 */
record NewBlock(
        int index,
        BlockContent content,
        JsonObject json,
        Optional<OldBlock> old,
        Optional<SlotDeclaration> declaration,
        List<Optional<Holder>> formerSlots) {
    Scope scope() {
        return old.map(OldBlock::scope).orElse(Scope.WHOLE);
    }

    List<JsonPath> slotPaths() {
        return declaration.map(slots -> slots.paths(json.object("data"))).orElse(List.of());
    }
}
