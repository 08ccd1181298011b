package org.blocksmith.editing.internal.scan;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds a string in a text whatever its case, by Horspool's method, which looks at only a few of the text's characters. It folds case
 * as {@link Pattern} does, so it finds every place at which a pattern of that string could match.
 */
public final class LiteralFinder {
    private static final int LATIN = 256;
    private static final char[] FOLDED_LATIN = new char[LATIN];

    static {
        for (char c = 0; c < LATIN; c++) {
            FOLDED_LATIN[c] = Character.toLowerCase(Character.toUpperCase(c));
        }
    }

    private final char[] wanted;

    /** How far the string can move on, by the low byte of the text's character under its last one. */
    private final int[] shifts = new int[LATIN];

    private LiteralFinder(String literal) {
        wanted = new char[literal.length()];
        Arrays.fill(shifts, wanted.length);
        for (int i = 0; i < wanted.length; i++) {
            wanted[i] = fold(literal.charAt(i));
            if (i < wanted.length - 1) {
                shifts[wanted[i] % LATIN] = wanted.length - 1 - i;
            }
        }
    }

    /** There is no finder for an empty string, or for one with a character outside the basic plane. */
    public static Optional<LiteralFinder> of(String literal) {
        return literal.isEmpty() || literal.chars().anyMatch(c -> Character.isSurrogate((char) c))
                ? Optional.empty()
                : Optional.of(new LiteralFinder(literal));
    }

    static char fold(char c) {
        return c < LATIN ? FOLDED_LATIN[c] : Character.toLowerCase(Character.toUpperCase(c));
    }

    /** The first offset from this one on at which the string stands, or -1. */
    public int next(String text, int from) {
        int last = wanted.length - 1;
        int end = from + last;
        while (end < text.length()) {
            char c = fold(text.charAt(end));
            if (c == wanted[last] && standsAt(text, end - last)) {
                return end - last;
            }
            end += shifts[c % LATIN];
        }
        return -1;
    }

    private boolean standsAt(String text, int start) {
        for (int i = 0; i < wanted.length - 1; i++) {
            if (fold(text.charAt(start + i)) != wanted[i]) {
                return false;
            }
        }
        return true;
    }
}
