package org.blocksmith.editing.internal.state;

import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.Step;
import org.blocksmith.model.TextSelection;

/** Takes a selection along through a step, so that it stays on the same text or the same blocks. */
final class SelectionMapping {
    private SelectionMapping() {}

    /** A range does not take in text at its ends. A caret stays with the character on {@code caretSide}. */
    static Selection map(Selection selection, Step step, Mapping mapping, Mapping.Side caretSide) {
        if (!(selection instanceof TextSelection text)) {
            int head = selection.currentBlock();
            int anchor = selection.firstBlock() + selection.lastBlock() - head;
            return new BlockSelection(map(anchor, step), map(head, step));
        }
        if (text.isCaret()) {
            return TextSelection.caret(map(text.head(), step, mapping, caretSide));
        }
        Position from = map(text.from(), step, mapping, Mapping.Side.AFTER);
        Position to = map(text.to(), step, mapping, Mapping.Side.BEFORE);
        return text.anchor().equals(text.from()) ? new TextSelection(from, to) : new TextSelection(to, from);
    }

    /** From a block that was removed, the selection goes to the block that has taken its place. */
    private static int map(int block, Step step) {
        int mapped = step.map(block);
        return mapped < 0 && step instanceof Step.Replace replace ? replace.index() : mapped;
    }

    private static Position map(Position position, Step step, Mapping mapping, Mapping.Side side) {
        return step.map(position.block()) < 0 && mapping.follow(position).isEmpty()
                ? Position.startOf(map(position.block(), step))
                : mapping.map(position, side);
    }
}
