package org.blocksmith.live.internal.writing;

import java.util.List;
import org.blocksmith.model.Step;
import org.blocksmith.tools.internal.shared.BlockTree;

/** The part of a document that a change has touched: all but so many blocks at its start and at its end. */
public record Region(int head, int tail) {
    public static final Region ALL = new Region(0, 0);

    /** It has one more block on either side, because a filler becomes a real block when it gets a neighbour. */
    public static Region of(List<Step> steps, int sizeBefore) {
        int head = sizeBefore;
        int tail = sizeBefore;
        int size = sizeBefore;
        for (Step step : steps) {
            if (step instanceof Step.Replace replace) {
                head = Math.min(head, replace.index());
                tail = Math.min(tail, size - replace.index() - replace.removed().size());
                size += replace.inserted().size() - replace.removed().size();
            } else if (step instanceof Step.Move move) {
                head = Math.min(head, Math.min(move.from(), move.to()));
                tail = Math.min(tail, size - Math.max(move.from(), move.to()) - move.count());
            }
        }
        return new Region(Math.max(0, head - 1), Math.max(0, tail - 1));
    }

    int end(BlockTree tree) {
        return tree.document().size() - tail;
    }
}
