package org.blocksmith.live.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.live.internal.layout.Holder;
import org.blocksmith.live.internal.layout.Keys;
import org.blocksmith.live.internal.layout.Role;
import org.blocksmith.live.internal.layout.Shown;
import org.blocksmith.model.Block;
import org.blocksmith.model.Limits;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.SlotDeclaration;
import org.blocksmith.tools.internal.shared.Unfolding;

/** The slots of a block in the room: where each stands, the blocks that it has, and the block's JSON without them. */
record Slots(SlotDeclaration declaration, JsonObject head, List<Holder> holders, List<List<Shown>> blocks) {
    /**
     * The result is empty for a block that is no container here. A flat one is unfolded even without its tool, so that a block which is put
     * among its blocks counts as one of them for everybody.
     */
    static Optional<Slots> of(Shown shown, ConfiguredTools tools, int depth) {
        JsonObject json = shown.json().asObject();
        if (shown.source().has(Keys.COUNT)) {
            return Optional.of(new Slots(
                    new SlotDeclaration(List.of(), shown.source().text(Keys.COUNT), 0),
                    json,
                    List.of(new Holder(shown.id(), "", Role.FOLLOWING)),
                    List.of(shown.parts().following())));
        }
        return tools.slots(json.text("type"))
                .filter(declaration -> !declaration.isFlat() && depth < Limits.CONTAINER_DEPTH)
                .filter(declaration -> Unfolding.isContainer(Block.identified("", json), tools))
                .flatMap(declaration -> inData(shown, declaration));
    }

    private static Optional<Slots> inData(Shown shown, SlotDeclaration declaration) {
        JsonObject json = shown.json().asObject();
        JsonObject data = json.object("data");
        List<Holder> holders = new ArrayList<>();
        List<List<Shown>> blocks = new ArrayList<>();
        for (JsonPath path : declaration.paths(data)) {
            Optional<Shown.Location> location =
                    shown.locate(path).filter(found -> found.own().asArray().isEmpty());
            if (location.isEmpty()) {
                return Optional.empty();
            }
            holders.add(new Holder(location.get().owner().id(), location.get().pointer(), Role.ELEMENT));
            blocks.add(location.get().elements());
            data = location.get().elements().isEmpty() ? data : path.set(data, JsonArray.EMPTY);
        }
        return Optional.of(
                new Slots(declaration, data == json.object("data") ? json : json.with("data", data), holders, blocks));
    }
}
