package org.blocksmith.editing.internal;

import java.util.function.IntSupplier;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.api.Anchor;
import org.blocksmith.tools.internal.shared.StoredList;

/**
 * The list of blocks that a part of the API speaks of: the document's own, or that of a slot. The API counts blocks as the file has
 * them, and the editor as the unfolded tree has them.
 *
 * @param slot finds the slot in the present tree
 */
record Scope(EditorSession editor, IntSupplier slot) {
    Engine engine() {
        return editor.engine();
    }

    StoredList list() {
        return new StoredList(engine().tree(), engine().tools(), slot.getAsInt());
    }

    /** An anchor whose positions are those of this list. */
    Anchor anchor(TextSelection range, Mapping.Side side) {
        Anchor unfolded = engine().anchors().add(list().unfolded(range), side);
        return new Anchor() {
            @Override
            public TextSelection range() {
                return list().stored(unfolded.range());
            }

            @Override
            public boolean isDeleted() {
                return unfolded.isDeleted();
            }

            @Override
            public void release() {
                unfolded.release();
            }
        };
    }
}
