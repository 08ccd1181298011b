package org.blocksmith.editing.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Step;
import org.blocksmith.tools.api.BlockEvent;
import org.blocksmith.tools.internal.shared.BlockTree;

/**
 * The block events for a run of changes in a document with containers. They speak of the stored document, in which an edit within a
 * container changes the container. They are found by comparing when the run has ended, so that a key costs nothing.
 */
final class StoredEvents {
    private final BlockTree before;
    private final Set<String> moved = new HashSet<>();
    private BlockTree after;

    StoredEvents(BlockTree before) {
        this.before = before;
        after = before;
    }

    void add(StateChange change) {
        after = change.after().tree();
        if (change.steps().stream().anyMatch(Step.Move.class::isInstance)) {
            Document document = change.before().document();
            for (Step step : change.steps()) {
                if (step instanceof Step.Move move) {
                    document.blocks()
                            .subList(move.from(), move.from() + move.count())
                            .forEach(block -> moved.add(block.id()));
                }
                document = step.apply(document);
            }
        }
    }

    List<BlockEvent> list() {
        List<Block> old = before.fold().blocks();
        List<Block> now = after.fold().blocks();
        Map<String, Integer> left = new LinkedHashMap<>();
        old.forEach(block -> left.put(block.id(), left.size()));
        List<BlockEvent> events = new ArrayList<>();
        for (int to = 0; to < now.size(); to++) {
            Block block = now.get(to);
            int from = left.getOrDefault(block.id(), -1);
            left.remove(block.id());
            if (from < 0) {
                events.add(new BlockEvent(BlockEvent.Kind.ADDED, block, -1, to));
                continue;
            }
            if (from != to && moved.contains(block.id())) {
                events.add(new BlockEvent(BlockEvent.Kind.MOVED, block, from, to));
            }
            if (!old.get(from).equals(block)) {
                events.add(new BlockEvent(BlockEvent.Kind.CHANGED, block, from, to));
            }
        }
        events.addAll(
                0,
                left.values().stream()
                        .map(from -> new BlockEvent(BlockEvent.Kind.REMOVED, old.get(from), from, -1))
                        .toList());
        return events;
    }
}
