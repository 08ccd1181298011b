package org.blocksmith.tools.internal.shared;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;

/**
 * Turns a range of a {@link BlockTree} back into stored blocks. What was not edited comes out equal to what was read. Where the
 * range cuts a container, its blocks come out on their own; only a head with some of the blocks of its one slot stays a container.
 */
final class Folding {
    private final BlockTree tree;

    Folding(BlockTree tree) {
        this.tree = tree;
    }

    List<Block> range(int from, int to) {
        List<Block> stored = new ArrayList<>(to - from);
        add(from, to, true, stored);
        return stored;
    }

    /** Adds the blocks to a stored list, and returns how many stand at the range's own level. */
    private int add(int from, int to, boolean endsList, List<Block> stored) {
        int count = 0;
        int index = from;
        while (index < to) {
            int next = index + 1;
            if (tree.isHead(index)) {
                if (tree.after(index) <= to || tree.slots(index).size() == 1) {
                    next = Math.min(to, tree.after(index));
                    container(index, to, endsList && next == to, stored);
                    count++;
                } else if (keepsCutHead(index)) {
                    container(index, index + 1, false, stored);
                }
            } else if (!tree.isMarker(index) && !tree.isFiller(index)) {
                stored.add(Markers.unsealed(tree.document().block(index)));
                count++;
            }
            index = next;
        }
        return count;
    }

    /** Columns are nothing without their blocks. Any other container may have text of its own. */
    private boolean keepsCutHead(int head) {
        return tree.declaration(head + 1).sideBySide() == 0;
    }

    private void container(int index, int to, boolean endsList, List<Block> stored) {
        Block head = tree.document().block(index);
        SlotDeclaration declaration = tree.declaration(index + 1);
        int place = stored.size();
        stored.add(head);
        if (declaration.isFlat()) {
            int count = add(index + 2, Math.min(to, tree.endOf(index + 1)), endsList, stored);
            long said = Math.max(0, head.data().number(declaration.countKey(), 0));
            // A count that was too high when it was read stays so, for as long as no block follows that it would take
            // in.
            boolean holds = said == count
                    || said > count && endsList && Markers.held(tree.document().block(index + 1)) == count;
            stored.set(place, holds ? head : head.withData(head.data().with(declaration.countKey(), count)));
            return;
        }
        List<JsonPath> paths = declaration.paths(head.data());
        List<Integer> slots = tree.slots(index);
        JsonObject data = head.data();
        for (int i = 0; i < slots.size(); i++) {
            List<Block> children = new ArrayList<>();
            add(slots.get(i) + 1, Math.min(to, tree.endOf(slots.get(i))), true, children);
            if (i >= paths.size()) {
                // The tool has taken the slot out of its data. The blocks are not lost, but follow the container.
                stored.addAll(children);
            } else if (!children.isEmpty()) {
                data = paths.get(i)
                        .set(
                                data,
                                JsonArray.of(
                                        children.stream().map(Block::toJson).toList()));
            }
        }
        stored.set(place, data == head.data() ? head : head.withData(data));
    }
}
