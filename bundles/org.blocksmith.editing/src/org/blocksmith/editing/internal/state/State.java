package org.blocksmith.editing.internal.state;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mark;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.BlockTree;

/**
 * An editor at one moment. Its indexes are those of the unfolded {@link BlockTree}. Both ends of a text selection lie in text fields that
 * exist, and both ends of a block selection in one slot.
 *
 * @param pendingMarks the marks for the next typed text, where the user chose them with nothing selected
 * @param opened the containers that are open or closed on the screen whatever their data says, by their ids
 */
public record State(
        BlockTree tree, Selection selection, Optional<Set<Mark>> pendingMarks, Map<String, Boolean> opened) {
    /** The unfolded list of blocks. */
    public Document document() {
        return tree.document();
    }

    /** The selection, if it is one of text. */
    public Optional<TextSelection> text() {
        return selection instanceof TextSelection text ? Optional.of(text) : Optional.empty();
    }

    /** Whether the selection reaches the block. A container that is selected as a block takes in all that it holds. */
    public boolean touches(int index) {
        return index >= selection.firstBlock()
                && index
                        < (selection instanceof BlockSelection
                                ? tree.after(selection.lastBlock())
                                : selection.lastBlock() + 1);
    }
}
