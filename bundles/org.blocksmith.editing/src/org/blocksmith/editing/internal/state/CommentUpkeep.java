package org.blocksmith.editing.internal.state;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Step;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.comments.QuotationFinder;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/**
 * Notes which part of the document a transaction has changed, and whether any comment is stored there or near it. Commands move only text.
 * Before a commit, a {@link CommentMover} brings the comments of that part to where their text now is.
 */
final class CommentUpkeep {
    private final Document start;
    private final int firstMapping;

    /** How many blocks at the start of the document no step has reached. */
    private int head = Integer.MAX_VALUE;

    /** The same for its end. */
    private int tail = Integer.MAX_VALUE;

    /** The ids of the blocks whose tune a step has changed while it left their data alone. */
    private final Set<String> retuned = new HashSet<>();

    private boolean needed;

    /** @param firstMapping how many mappings the transaction had when its document was this one */
    CommentUpkeep(Document start, int firstMapping) {
        this.start = start;
        this.firstMapping = firstMapping;
    }

    /** Is told of each step, with the document before it. */
    void note(Step step, Document before) {
        if (step instanceof Step.Replace replace) {
            reach(before, replace.index(), replace.index() + replace.removed().size());
            for (int i = 0;
                    needed
                            && i < replace.removed().size()
                            && replace.removed().size() == replace.inserted().size();
                    i++) {
                Block old = replace.removed().get(i);
                Block now = replace.inserted().get(i);
                if (old.id().equals(now.id())
                        && !old.tunes().equals(now.tunes())
                        && old.data().equals(now.data())) {
                    retuned.add(old.id());
                }
            }
        } else if (step instanceof Step.Move move) {
            reach(before, Math.min(move.from(), move.to()), Math.max(move.from(), move.to()) + move.count());
        }
    }

    private void reach(Document before, int from, int end) {
        head = Math.min(head, from);
        tail = Math.min(tail, before.size() - end);
        int last = Math.min(before.size(), end + QuotationFinder.REACH);
        for (int index = Math.max(0, from - QuotationFinder.REACH); index < last && !needed; index++) {
            needed = CommentTune.isIn(before.block(index));
        }
    }

    boolean isNeeded() {
        return needed;
    }

    int firstMapping() {
        return firstMapping;
    }

    /** The blocks that need other comments, by their indexes in the tree that the steps have made. */
    Map<Integer, Block> settled(BlockTree tree, ConfiguredTools tools, Mapping mapping) {
        return new CommentMover(start, tree, tools, mapping, new BlockRange(head, start.size() - tail)).run(retuned);
    }
}
