package org.blocksmith.tools;

import org.blocksmith.model.RichText;

/**
 * One cell of a {@link CellGrid}.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param stored its text as it is stored, in {@code format}
 * @param origin the index of the field that the cell was before this change, or {@link #NEW}. With it, a tool can take its
 *     own data about a cell or a row along.
 * @since 1.1
 */
public record Cell(String stored, Field.Format format, int origin) {
    /** The origin of a cell that was added, pasted or duplicated. */
    public static final int NEW = -1;

    /** A new cell with the text. */
    public static Cell of(RichText text) {
        return new Cell(text.toHtml(), Field.Format.HTML, NEW);
    }

    public RichText text() {
        return format.read(stored);
    }

    /** The text as a string of the wanted format, untouched if it already is one. */
    public String stored(Field.Format wanted) {
        return wanted == format ? stored : wanted.write(text());
    }
}
