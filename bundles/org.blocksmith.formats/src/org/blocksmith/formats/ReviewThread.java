package org.blocksmith.formats;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * A comment with its replies, as a format reads or writes it. HTML says where it lies: each element that it is about has the
 * attribute {@link #ATTRIBUTE}, with the index of the thread in a list that goes with the HTML.
 *
 * <pre>{@code <p>Ships <span data-comments="0">in </span><span data-comments="0 1">May</span>.</p>}</pre>
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param messages the comment, followed by its replies
 * @param quotation the text that the thread is about if the HTML does not show it, and otherwise empty
 * @since 1.1
 */
public record ReviewThread(List<Message> messages, boolean isResolved, Subject subject, String quotation) {
    /** The attribute that lists the indexes of the threads that are about an element, with spaces between them. */
    public static final String ATTRIBUTE = "data-comments";

    /**
     * Copies the list.
     *
     * @throws IllegalArgumentException if there is no message
     */
    public ReviewThread {
        if (messages.isEmpty()) {
            throw new IllegalArgumentException("A thread needs a message");
        }
        messages = List.copyOf(messages);
    }

    /** One contribution. Its author and its text are plain text, and the text may have several lines. */
    public record Message(String author, Optional<Instant> time, String text) {}

    /** What a thread is about. */
    public enum Subject {
        /** The content of the marked elements. */
        TEXT,
        /** The block of the marked elements; or the quotation in it, such as a part of a formula's source. */
        BLOCK,
        /** Text or a block that was deleted. The marked elements are the block at which that was. */
        DELETED
    }
}
