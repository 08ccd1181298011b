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
}
