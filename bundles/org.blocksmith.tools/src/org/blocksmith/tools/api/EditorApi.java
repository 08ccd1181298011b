package org.blocksmith.tools.api;

import java.io.IOException;
import java.util.function.Consumer;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Assets;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.ToolSet;

/**
 * One editor. Every change made through it is sanitized and is one undo step; in read-only mode changes are refused.
 *
 * <p>Use it on the editor's thread. For an editor in a window, that is the UI thread, and a change from any other
 * throws an {@link IllegalStateException}. An editor without a window belongs to the thread that last changed it:
 * changes from several threads take turns, and listeners are called on the thread that made the change. The values that
 * it returns, such as documents, are safe for any thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.0
 */
public interface EditorApi {

    /** The document as it is now. Its {@link Document#toJson()} is the keep-mode save. */
    Document document();

    Blocks blocks();

    Caret caret();

    SelectionApi selection();

    Toolbars toolbars();

    Notifier notifier();

    Events events();

    ToolSet tools();

    /** The files that belong to the document. */
    Assets assets();

    /**
     * An anchor at a position. A field or offset past the end means the end.
     *
     * @param side the neighbouring character that the anchor stays with
     * @since 1.1
     */
    default Anchor anchor(Position position, Mapping.Side side) {
        throw new UnsupportedOperationException("This is not a Blocksmith editor");
    }

    /**
     * An anchor over a range, which may span fields and blocks. Text that is typed inside the range becomes part of it,
     * and text at its ends does not. An empty range is a position that stays with the character before it.
     *
     * @since 1.1
     */
    default Anchor anchor(TextSelection range) {
        throw new UnsupportedOperationException("This is not a Blocksmith editor");
    }

    /**
     * The document as Editor.js would save it: upgraded, sanitized, and without invalid blocks. The editor's own stays
     * as it is.
     */
    Saved save();

    /** Cleans HTML with the sanitizer service. */
    String sanitize(String html, Rules.Tags rules);

    /**
     * The language that the document is written in, as a tag such as {@code de-CH}. It is empty if none was chosen.
     *
     * @since 1.1
     */
    default String language() {
        return "";
    }

    /**
     * Stores the document's language in the tune {@code documentLanguage} of its first block. An empty tag removes it.
     *
     * @throws IllegalArgumentException if the tag is malformed
     * @since 1.1
     */
    default void setLanguage(String tag) {
        throw new UnsupportedOperationException("This is not a Blocksmith editor");
    }

    boolean isReadOnly();

    /** Switches read-only mode, in which neither the user nor this API can change the document. */
    void setReadOnly(boolean readOnly);

    /**
     * Makes all changes that {@code changes} makes through this API one undo step and one event. If it throws, none of
     * them is made.
     *
     * <p>Rendering, undo, redo, marking as saved and switching read-only mode cannot be part of an undo step. Each of
     * them first commits the batch's changes so far, and the rest of the batch becomes a step of its own.
     */
    void batch(Runnable changes);

    /**
     * Runs slow work as a job, and then {@code done} on the editor's thread. If the work fails, or if {@code done} is
     * refused because the editor has become read-only, the user is told. Nothing follows if the editor was closed
     * meanwhile. Use an {@link #anchor} to keep hold of the place that the result belongs to.
     */
    <T> void inBackground(String title, Work<T> work, Consumer<T> done);

    /**
     * Opens an http, https or mailto address in the system's program, or for {@code #name} takes the caret to the block with that anchor
     * or heading. Any other address is refused with a message.
     */
    void openLink(String address);

    /**
     * Puts plain text on the system's clipboard. Without a window, it does nothing.
     *
     * @since 1.1
     */
    default void copyText(String text) {}

    /** Work that may fail for a reason that users can be told. */
    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }
}
