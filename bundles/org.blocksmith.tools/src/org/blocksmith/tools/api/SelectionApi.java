package org.blocksmith.tools.api;

import java.util.Optional;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;

/**
 * The selection. It is a value, so saving and restoring it are {@link #get()} and {@link #set}.
 *
 * <p>Use it on the editor's thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.0
 */
public interface SelectionApi {

    Selection get();

    /** Selects. Positions past an end are moved to that end. */
    void set(Selection selection);

    /** The selected text, with a line for each field. */
    RichText text();

    /** The mark with this tag at the caret, or at the start of the selection. */
    Optional<Mark> findMark(String tag);

    /** Selects all the text under that mark. False if there is none. */
    boolean expandToMark(String tag);

    /** Switches the named inline tool's mark on or off, as its button does for a tool without input. */
    void toggle(String inlineTool);

    /**
     * Puts this mark on the selection, in the place of the other marks of its inline tool. At a caret, it holds for what is typed next.
     *
     * @throws IllegalArgumentException if the mark is an atom's, or if no inline tool has it as its own
     * @since 1.1
     */
    default void apply(Mark mark) {
        throw new UnsupportedOperationException("This is not the selection of a Blocksmith editor");
    }

    /**
     * Takes the marks of the named inline tool off the selection.
     *
     * @since 1.1
     */
    default void remove(String inlineTool) {
        throw new UnsupportedOperationException("This is not the selection of a Blocksmith editor");
    }

    /**
     * Puts text in the place of the selection, and the caret after it. It keeps the marks and atoms that the field there takes.
     *
     * @since 1.1
     */
    default void insert(RichText text) {
        throw new UnsupportedOperationException("This is not the selection of a Blocksmith editor");
    }
}
