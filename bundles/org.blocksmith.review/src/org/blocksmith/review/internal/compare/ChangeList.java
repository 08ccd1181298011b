package org.blocksmith.review.internal.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.blocksmith.model.Block;
import org.blocksmith.model.Step;
import org.blocksmith.review.internal.structure.Node;

/** The changes of one comparison, each with the way to take it over. */
final class ChangeList {
    private final PairedOutlines outlines;
    private final List<Change> changes = new ArrayList<>();
    private final Map<Change, Function<Version, List<Step>>> takeOvers = new IdentityHashMap<>();

    ChangeList(PairedOutlines outlines) {
        this.outlines = outlines;
    }

    void add(Change change, Function<Version, List<Step>> takeOver) {
        changes.add(change);
        takeOvers.put(change, takeOver);
    }

    /** Adds a change that is taken over by replacing the whole block. */
    void addReplacing(Change change, Both<Node> nodes) {
        add(change, into -> outlines.replace(Optional.of(nodes.in(into)), Optional.of(nodes.in(into.other())), into));
    }

    /** The step that replaces one block, and leaves the blocks in it as they are. */
    static List<Step> replacing(Node node, Block block) {
        return List.of(new Step.Replace(node.treeIndex(), List.of(node.block()), List.of(block)));
    }

    int size() {
        return changes.size();
    }

    List<Change> changes() {
        return Collections.unmodifiableList(changes);
    }

    List<Step> takeOver(Change change, Version into) {
        Function<Version, List<Step>> takeOver = takeOvers.get(change);
        if (takeOver == null) {
            throw new IllegalArgumentException("The change belongs to another comparison: " + change);
        }
        return takeOver.apply(into);
    }
}
