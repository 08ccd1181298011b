package org.blocksmith.export;

import java.util.List;

/**
 * A document as sanitized HTML, in parts, from which other formats are derived.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param title the plain text of the first heading
 * @param language the document's language tag; empty if it has none
 * @param css the style sheet of the HTML export, with the rules of the tools that the document uses
 * @since 1.1
 */
public record HtmlPage(String title, String language, String css, List<Part> parts) {
    /**
     * One outermost element, such as a paragraph, or a list with the blocks that stand in its items.
     *
     * @param block the index in the document of its first block; -1 for the footnotes, which are the last part
     */
    public record Part(int block, String html) {}
}
