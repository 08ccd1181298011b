package org.blocksmith.review.internal.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Step;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Markers;

/** What the user keeps of a {@link Conflict}. */
public enum Resolution {
    MINE,
    THEIRS,
    BOTH;

    /**
     * The steps that put the kept blocks in the place of the conflict at this index of the tree. They are to be applied in order. The
     * two conflicts of a moved block are resolved together, so that it ends up in one place.
     */
    public List<Step.Replace> steps(BlockTree tree, int head, ConfiguredTools tools) {
        Block conflict = tree.document().block(head);
        List<Integer> heads = new ArrayList<>(List.of(head));
        tree.heads()
                .filter(other -> other != head
                        && Conflict.belongTogether(conflict, tree.document().block(other)))
                .filter(other -> other >= tree.after(head) || tree.after(other) <= head)
                .limit(1)
                .forEach(heads::add);
        heads.sort(Comparator.reverseOrder());
        Set<String> taken = IntStream.range(0, tree.document().size())
                .filter(index -> heads.stream().noneMatch(each -> index >= each && index < tree.after(each)))
                .mapToObj(index -> tree.document().block(index).id())
                .collect(Collectors.toCollection(HashSet::new));
        Map<Integer, List<Block>> kept = new LinkedHashMap<>();
        heads.forEach(each -> kept.put(each, kept(tree, each, tools)));
        kept.values().forEach(blocks -> blocks.forEach(block -> taken.add(block.id())));
        List<Step.Replace> steps = new ArrayList<>();
        kept.forEach((each, blocks) -> steps.add(new Step.Replace(
                each, tree.document().blocks().subList(each, tree.after(each)), withFirstIds(blocks, taken, tools))));
        return steps;
    }

    private List<Block> kept(BlockTree tree, int head, ConfiguredTools tools) {
        List<List<Block>> versions = tree.slots(head).stream()
                .map(slot -> tree.isEmpty(slot)
                        ? List.<Block>of()
                        : tree.document().blocks().subList(slot + 1, tree.endOf(slot)))
                .toList();
        if (this != BOTH) {
            return versions.get(ordinal());
        }
        Optional<Block> united = versions.stream().allMatch(version -> version.size() == 1)
                ? Union.of(
                        tools.content(versions.get(0).get(0)),
                        tools.content(versions.get(1).get(0)))
                : Optional.empty();
        return united.map(List::of)
                .orElseGet(() -> versions.stream().flatMap(List::stream).toList());
    }

    /** A second version gets the block's own id back if that is free now, so that later merges know it. Otherwise it is a copy. */
    private static List<Block> withFirstIds(List<Block> blocks, Set<String> taken, ConfiguredTools tools) {
        Map<String, Block> renamed = new HashMap<>();
        List<Block> result = new ArrayList<>();
        for (Block block : blocks) {
            Block next = block;
            if (Markers.isSlot(block) && renamed.containsKey(Markers.owner(block))) {
                next = Markers.withOwner(block, renamed.getOrDefault(Markers.owner(block), block));
            } else if (block.id().endsWith(Conflict.SECOND_ID)) {
                String first = block.id().substring(0, block.id().length() - Conflict.SECOND_ID.length());
                next = !first.isEmpty() && taken.add(first)
                        ? block.withId(first)
                        : block.copy()
                                .withData(tools.content(block).ask(tool -> tool.forCopy(block.data()), block.data()));
                renamed.put(block.id(), next);
            }
            result.add(next);
        }
        return result;
    }
}
