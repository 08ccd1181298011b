package org.blocksmith.tools;

import java.util.Set;
import org.blocksmith.model.Block;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.api.EditorApi;

/**
 * A text field on or near the screen, as a {@link Decorator} is asked about it.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.1
 */
public interface VisibleText {
    /** The block that has the field. A container comes without the blocks in it. */
    Block block();

    /** The index into {@link BlockTool#fields}. */
    int field();

    /** The field's whole text. */
    RichText text();

    /** Where the visible part of the text begins, which is at the start of a line. */
    int from();

    /** Where the visible part ends, which is at the end of a line. */
    int to();

    /** Whether text with these marks is inline code. */
    boolean isCode(Set<Mark> marks);

    /** See {@link BlockTool#sourceLanguage}. */
    String sourceLanguage();

    /** See {@link EditorApi#language}. */
    String documentLanguage();

    /** Some plain text from this block and those around it, by which a field that is too short to speak for itself can be judged. */
    String surroundings();

    boolean isReadOnly();
}
