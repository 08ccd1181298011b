package org.blocksmith.editing.internal.state;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.Step;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.BlockTree;

/**
 * A change that was made outside the editor. It is taken as it is, without the upkeep that follows a command, because whoever made it has
 * done that already.
 *
 * @param mapping the mapping of all the steps together
 * @param selection where the selection goes, if it is not simply to stay on its text
 * @param filler the block that stands in for none, if the change leaves the document without blocks
 */
public record RemoteChange(List<Step> steps, Mapping mapping, Optional<Selection> selection, Optional<Block> filler) {
    public RemoteChange(List<Step> steps, Mapping mapping) {
        this(steps, mapping, Optional.empty(), Optional.empty());
    }

    /** The state after the change. Its selection has yet to be made valid. */
    State applyTo(State before) {
        BlockTree tree = before.tree();
        for (Step step : steps) {
            tree = tree.apply(step);
        }
        return selection.isPresent()
                ? new State(tree, selection.get(), Optional.empty(), before.opened())
                : new State(
                        tree,
                        follow(before.selection(), before.document(), tree.document(), mapping),
                        before.pendingMarks(),
                        before.opened());
    }

    /** Where a selection is after somebody else's change. A caret stays with the text before it, which its owner may be typing. */
    public static Selection follow(Selection selection, Document before, Document after, Mapping mapping) {
        if (!(selection instanceof TextSelection text)) {
            int head = selection.currentBlock();
            int anchor = selection.firstBlock() + selection.lastBlock() - head;
            return new BlockSelection(follow(anchor, before, after, mapping), follow(head, before, after, mapping));
        }
        Position to = mapping.map(text.to(), Mapping.Side.BEFORE);
        if (text.isCaret()) {
            return TextSelection.caret(to);
        }
        Position from = mapping.map(text.from(), Mapping.Side.AFTER);
        if (from.compareTo(to) >= 0) {
            return TextSelection.caret(text.head().equals(text.to()) ? to : from);
        }
        return text.anchor().equals(text.from()) ? new TextSelection(from, to) : new TextSelection(to, from);
    }

    private static int follow(int block, Document before, Document after, Mapping mapping) {
        int same = block < before.size() ? after.indexOf(before.block(block).id()) : -1;
        return same >= 0
                ? same
                : Math.min(
                        after.size() - 1,
                        mapping.map(Position.startOf(block), Mapping.Side.BEFORE)
                                .block());
    }
}
