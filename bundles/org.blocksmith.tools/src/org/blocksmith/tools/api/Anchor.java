package org.blocksmith.tools.api;

import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;

/**
 * A position or a range that follows its text through every change of an editor's document: edits, undo and redo, and
 * the rendering of another version. When undo brings deleted text back, the anchor returns to it. Within
 * {@link EditorApi#batch}, it has followed the changes made so far.
 *
 * <p>Use it on the editor's thread. The editor does not keep an anchor alive that nothing else refers to.
 *
 * @noimplement Anchors come from {@link EditorApi#anchor}.
 * @since 1.1
 */
public interface Anchor {
    /**
     * The range from the first to the last of the anchor's characters that are left. It is a caret if the anchor is a
     * position, or if its text was deleted. Both ends lie within the present document.
     */
    TextSelection range();

    /** The start of {@link #range()}. */
    default Position position() {
        return range().from();
    }

    /**
     * Whether the anchor's text is gone: all of a range, or the character that a position stays with. The anchor then
     * marks the place where that text was.
     */
    boolean isDeleted();

    /** Stops following changes, which saves the editor a little work on each. */
    void release();
}
