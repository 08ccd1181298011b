package org.blocksmith.editing.internal.state;

import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;

/** Brings positions and selections into a document. Whatever lies past an end is moved to that end. */
record Bounds(Visibility visibility) {
    private BlockTree tree() {
        return visibility.tree();
    }

    /** A text selection with an end in a block without text becomes a selection of whole blocks. */
    Selection clamp(Selection selection) {
        if (selection instanceof TextSelection text) {
            TextSelection range = clampRange(text);
            return content(range.firstBlock()).hasText()
                            && content(range.lastBlock()).hasText()
                    ? range
                    : siblings(range.anchor().block(), range.head().block());
        }
        return selection instanceof BlockSelection blocks
                ? siblings(clamp(blocks.anchor()), clamp(blocks.head()))
                : selection;
    }

    /** Whole blocks are selected within one slot, so an end that lies deeper takes in its container. */
    private BlockSelection siblings(int anchor, int head) {
        int slot = tree().commonSlot(tree().headAt(anchor), tree().headAt(head));
        return new BlockSelection(tree().holderIn(slot, anchor), tree().holderIn(slot, head));
    }

    TextSelection clampRange(TextSelection range) {
        Position anchor = clamp(range.anchor());
        return new TextSelection(anchor, range.isCaret() ? anchor : clamp(range.head()));
    }

    private BlockContent content(int block) {
        return visibility.tools().content(tree().document().block(block));
    }

    private int clamp(int block) {
        return Math.max(0, Math.min(block, tree().document().size() - 1));
    }

    /** The result never lies between the two halves of a surrogate pair. */
    Position clamp(Position position) {
        int block = clamp(position.block());
        if (visibility.isPassed(block)) {
            return beside(block, position);
        }
        BlockContent content = content(block);
        if (!content.hasText() || position.block() > block || position.field() > content.lastField()) {
            return content.end(block);
        }
        int wanted = Math.max(0, position.field());
        int field = content.table().map(layout -> layout.textField(wanted)).orElse(wanted);
        String text = content.text(field).text();
        int offset = Math.max(0, Math.min(position.offset(), text.length()));
        boolean inPair = offset > 0 && text.codePointAt(offset - 1) > Character.MAX_VALUE;
        return new Position(block, field, inPair ? offset - 1 : offset);
    }

    /** The start of a container means the start of its first block. Any other of its edges means the end of the text before it. */
    private Position beside(int index, Position position) {
        int head = tree().headAt(index);
        if (!visibility.isOpen(head)) {
            return content(head).end(head);
        }
        boolean atStart = index == head + 1 || position.equals(Position.startOf(head));
        int stop = atStart
                ? visibility.next(index, 1)
                : visibility.next(index == head ? tree().after(head) - 1 : index, -1);
        return stop < 0
                ? Position.startOf(head)
                : atStart ? Position.startOf(stop) : content(stop).end(stop);
    }
}
