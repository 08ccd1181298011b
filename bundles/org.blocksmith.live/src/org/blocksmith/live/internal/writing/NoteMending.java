package org.blocksmith.live.internal.writing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.blocksmith.model.Block;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/**
 * Mends what two edits that are each right can do to footnotes, and to other atoms with entries. If one person adds a note while another splits
 * its paragraph, the entry is left in the wrong block. If both add one, the two have the same number.
 */
public final class NoteMending {
    private NoteMending() {}

    public static boolean hasNotes(Block block, ConfiguredTools tools) {
        return BlockAtoms.mayHaveEntries(block)
                || !BlockAtoms.withEntries(tools.content(block)).isEmpty();
    }

    /** The tree with each entry in the block of its atom, and with the atoms numbered. It is the same tree if all is well. */
    public static BlockTree mended(BlockTree tree, ConfiguredTools tools) {
        Map<Integer, List<BlockAtoms.Placed>> atoms = new TreeMap<>();
        Map<String, JsonObject> entries = new HashMap<>();
        Set<String> used = new HashSet<>();
        for (int index = 0; index < tree.document().size(); index++) {
            Block block = tree.document().block(index);
            if (!tree.isMarker(index) && !tools.content(block).isStub() && hasNotes(block, tools)) {
                List<BlockAtoms.Placed> placed = BlockAtoms.withEntries(tools.content(block));
                atoms.put(index, placed);
                placed.forEach(atom -> used.add(id(atom)));
                block.tunes()
                        .values()
                        .forEach(tune -> tune.asArray()
                                .forEach(entry ->
                                        entries.putIfAbsent(entry.asObject().text("id"), entry.asObject())));
            }
        }
        used.remove("");
        Map<String, Integer> numbers = new HashMap<>();
        BlockTree mended = tree;
        for (Map.Entry<Integer, List<BlockAtoms.Placed>> found : atoms.entrySet()) {
            List<BlockAtoms.Placed> wanted = new ArrayList<>();
            for (BlockAtoms.Placed placed : found.getValue()) {
                boolean lacksEntry = placed.atom().entry().isEmpty() && used.contains(id(placed));
                Atom atom = lacksEntry
                        ? new Atom(placed.atom().mark(), entries.getOrDefault(id(placed), JsonObject.EMPTY))
                        : placed.atom();
                int number = numbers.merge(placed.tune(), 1, Integer::sum);
                wanted.add(new BlockAtoms.Placed(
                        placed.field(),
                        placed.offset(),
                        tools.askAtom(atom.mark(), tool -> tool.numbered(atom, number), atom)));
            }
            Set<JsonObject> own = found.getValue().stream()
                    .map(placed -> placed.atom().entry())
                    .collect(Collectors.toSet());
            Block old = tree.document().block(found.getKey());
            Block now = BlockAtoms.write(
                    tools.content(old), wanted, entry -> own.contains(entry) || used.contains(entry.text("id")));
            // An entry that is nowhere may come back by undo, and a blank one in its place would then hide it.
            boolean isComplete = found.getValue().stream()
                    .allMatch(placed -> !placed.atom().entry().isEmpty()
                            || used.contains(id(placed)) && entries.containsKey(id(placed)));
            mended = now.equals(old) || !isComplete
                    ? mended
                    : mended.apply(new Step.Replace(found.getKey(), List.of(old), List.of(now)));
        }
        return mended;
    }

    private static String id(BlockAtoms.Placed placed) {
        return placed.atom().mark().attribute(BlockAtoms.ID);
    }
}
