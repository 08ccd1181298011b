package org.blocksmith.formats.internal.markdown;

import java.util.function.Supplier;

/**
 * A stretch of the text that is being saved.
 *
 * @param first the index of the first passage that it takes the place of, or -1 if it is new
 * @param last the index of the last such passage
 * @param isKept whether it is the source as it was read
 * @param respelled gives the same content in our spelling
 */
record Piece(String text, int first, int last, boolean isKept, Supplier<String> respelled) {
    static Piece added(String text) {
        return new Piece(text, -1, -1, false, () -> text);
    }

    Piece withText(String other) {
        return new Piece(other, first, last, false, respelled);
    }

    /** Whether the other piece came right after this one in the file. */
    boolean precedes(Piece next) {
        return first >= 0 && next.first == last + 1;
    }
}
