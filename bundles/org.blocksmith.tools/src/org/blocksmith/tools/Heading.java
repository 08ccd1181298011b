package org.blocksmith.tools;

/**
 * A heading of a document, at whatever depth it lies.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param level from 1
 * @param anchor its name within the document, without {@code #}. A link to that name leads to the heading, in the editor and in an
 *     export. It is the block's anchor if it has one, and is else made from the title.
 * @since 1.1
 */
public record Heading(int level, String title, String anchor) {}
