package org.blocksmith.tools;

/**
 * How a range of a field is shown. It changes neither the size nor the place of any text.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param from the offset of the first character
 * @param to the offset after the last character
 * @param message what the tooltip and screen readers say about the range, which may be nothing
 * @since 1.1
 */
public record Decoration(int from, int to, Style style, Ink ink, String message) {
    /** What the ink is used for. */
    public enum Style {
        /** The letters have this colour. */
        TEXT,
        /** The colour lies behind the letters. */
        GROUND,
        /** A wavy line marks a mistake. It is not shown at the caret while the user is typing there. */
        SQUIGGLE,
        UNDERLINE,
        /** A line runs through the letters. */
        STRIKE
    }

    /** A decoration without a message. */
    public static Decoration of(int from, int to, Style style, Ink ink) {
        return new Decoration(from, to, style, ink, "");
    }

    /** The same decoration on another range. */
    public Decoration at(int newFrom, int newTo) {
        return new Decoration(newFrom, newTo, style, ink, message);
    }
}
