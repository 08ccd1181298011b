package org.blocksmith.editing.internal.state;

import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Brings positions and selections into a document. Whatever lies past an end is moved to that end. */
record Bounds(Document document, ConfiguredTools tools) {
    /** A text selection with an end in a block without text becomes a selection of whole blocks. */
    Selection clamp(Selection selection) {
        if (selection instanceof TextSelection text) {
            TextSelection range = clampRange(text);
            return content(range.firstBlock()).hasText()
                            && content(range.lastBlock()).hasText()
                    ? range
                    : new BlockSelection(range.anchor().block(), range.head().block());
        }
        return selection instanceof BlockSelection blocks
                ? new BlockSelection(clamp(blocks.anchor()), clamp(blocks.head()))
                : selection;
    }

    TextSelection clampRange(TextSelection range) {
        Position anchor = clamp(range.anchor());
        return new TextSelection(anchor, range.isCaret() ? anchor : clamp(range.head()));
    }

    private BlockContent content(int block) {
        return tools.content(document.block(block));
    }

    private int clamp(int block) {
        return Math.max(0, Math.min(block, document.size() - 1));
    }

    /** The result never lies between the two halves of a surrogate pair. */
    Position clamp(Position position) {
        int block = clamp(position.block());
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
}
