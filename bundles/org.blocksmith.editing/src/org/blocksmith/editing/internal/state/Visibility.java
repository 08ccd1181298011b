package org.blocksmith.editing.internal.state;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Selection;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Says which containers are open, and so which blocks the caret can reach. */
public record Visibility(BlockTree tree, ConfiguredTools tools, Map<String, Boolean> opened) {
    public static Visibility of(State state, ConfiguredTools tools) {
        return new Visibility(state.tree(), tools, state.opened());
    }

    /** Whether the block is a container that shows its blocks. */
    public boolean isOpen(int index) {
        if (!tree.isHead(index)) {
            return false;
        }
        Block head = tree.document().block(index);
        return opened.containsKey(head.id()) ? opened.getOrDefault(head.id(), true) : isStoredOpen(index);
    }

    public boolean isStoredOpen(int head) {
        BlockContent content = tools.content(tree.document().block(head));
        return content.ask(tool -> tool.isOpen(content.data()), true);
    }

    /** Whether the caret passes over this index: it is a marker, or an open container without text of its own. */
    public boolean isPassed(int index) {
        return tree.isMarker(index)
                || isOpen(index) && !tools.content(tree.document().block(index)).hasText();
    }

    /** The block at which the caret stops next, in reading order (1) or against it (-1). At either end of the document it is -1. */
    public int next(int index, int direction) {
        int at = index;
        do {
            at = direction > 0 && tree.isHead(at) && !isOpen(at) ? tree.after(at) : at + direction;
            if (direction < 0 && tree.isMarker(at) && !tree.isSlot(at) && !isOpen(tree.headAt(at))) {
                at = tree.headAt(at);
            }
        } while (at >= 0 && at < tree.document().size() && isPassed(at));
        return at < tree.document().size() ? at : -1;
    }

    /** The nearest selection that the document can have. */
    public Selection clamp(Selection selection) {
        return new Bounds(this).clamp(selection);
    }

    /** The same choices, with every container open that would hide the selection. */
    Map<String, Boolean> revealing(Selection selection) {
        Map<String, Boolean> more = new HashMap<>(opened);
        IntStream.concat(tree.ancestors(selection.firstBlock()), tree.ancestors(selection.lastBlock()))
                .filter(head -> !isOpen(head))
                .forEach(head -> more.put(tree.document().block(head).id(), true));
        return more.equals(opened) ? opened : Map.copyOf(more);
    }
}
