package org.blocksmith.formats;

import java.util.List;
import org.blocksmith.export.HtmlPage;

/**
 * A document as HTML, with its comments. The HTML holds nothing of them but the attribute {@link ReviewThread#ATTRIBUTE}.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param threads the threads in the order of their places
 * @since 1.1
 */
public record CommentedPage(HtmlPage page, List<ReviewThread> threads) {
    /** Copies the list. */
    public CommentedPage {
        threads = List.copyOf(threads);
    }
}
