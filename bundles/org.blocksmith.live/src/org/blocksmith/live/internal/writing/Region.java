package org.blocksmith.live.internal.writing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blocksmith.model.Document;
import org.blocksmith.model.Step;
import org.blocksmith.tools.internal.shared.BlockTree;

/**
 * The part of a document that a change has touched: all but so many blocks at its start and at its end.
 *
 * @param moved the ids of the blocks that the change itself has moved
 */
public record Region(int head, int tail, Set<String> moved) {
    public static final Region ALL = new Region(0, 0, Set.of());

    /** It has one more block on either side, because a filler becomes a real block when it gets a neighbour. */
    public static Region of(List<Step> steps, Document before) {
        int head = before.size();
        int tail = before.size();
        Set<String> moved = new HashSet<>();
        Document document = before;
        for (Step step : steps) {
            int size = document.size();
            if (step instanceof Step.Replace replace) {
                head = Math.min(head, replace.index());
                tail = Math.min(tail, size - replace.index() - replace.removed().size());
            } else if (step instanceof Step.Move move) {
                head = Math.min(head, Math.min(move.from(), move.to()));
                tail = Math.min(tail, size - Math.max(move.from(), move.to()) - move.count());
                document.blocks()
                        .subList(move.from(), move.from() + move.count())
                        .forEach(block -> moved.add(block.id()));
            }
            document = step.apply(document);
        }
        return new Region(Math.max(0, head - 1), Math.max(0, tail - 1), moved);
    }

    int end(BlockTree tree) {
        return tree.document().size() - tail;
    }
}
