package org.blocksmith.live.internal.writing;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.live.internal.layout.Holder;
import org.blocksmith.live.internal.layout.Identifiers;
import org.blocksmith.live.internal.layout.Keys;
import org.blocksmith.live.internal.layout.NodeTree;
import org.blocksmith.live.internal.layout.Role;
import org.blocksmith.live.internal.layout.RoomWrite;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.SlotDeclaration;
import org.blocksmith.tools.internal.shared.Unfolding;

/**
 * Gives a flat container its blocks, if somebody who lacked its tool has put it into the room as an ordinary block. Everybody who has the tool
 * writes the same for that.
 */
public final class FlatContainers {
    private FlatContainers() {}

    /** Each result must be applied before the next is made. The last container comes first, since it may itself be held by an earlier one. */
    public static void adopt(
            NodeTree tree,
            Collection<String> arrived,
            ConfiguredTools tools,
            Identifiers identifiers,
            Consumer<RoomWrite.Result> apply) {
        List<String> heads = arrived.stream()
                .filter(node -> countKey(tree.recordOf(node), tools).isPresent() && tree.has(node))
                .sorted(Comparator.comparing(
                                (String node) -> tree.place(node).orElseThrow().order())
                        .reversed())
                .toList();
        for (String head : heads) {
            String key = countKey(tree.recordOf(head), tools).orElseThrow();
            RoomWrite write = new RoomWrite(tree, identifiers, false);
            write.set(head, Keys.COUNT, Optional.of(new JsonString(key)));
            for (String block : tree.shownAfter(
                    head,
                    Math.max(
                            0,
                            tree.recordOf(head)
                                    .object(Keys.VALUE)
                                    .object("data")
                                    .number(key, 0)))) {
                write.moveInto(block, new Holder(head, "", Role.FOLLOWING));
            }
            apply.accept(write.result());
        }
    }

    private static Optional<String> countKey(JsonObject node, ConfiguredTools tools) {
        Block block = Block.identified("", node.object(Keys.VALUE));
        return node.has(Keys.COUNT) || block.type().isEmpty()
                ? Optional.empty()
                : tools.slots(block.type())
                        .filter(slots -> slots.isFlat() && Unfolding.isContainer(block, tools))
                        .map(SlotDeclaration::countKey);
    }
}
