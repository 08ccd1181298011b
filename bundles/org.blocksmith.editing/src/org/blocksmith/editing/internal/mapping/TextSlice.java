package org.blocksmith.editing.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** The characters of a joined text from one offset up to another. */
record TextSlice(JoinedText whole, int from, int to) {
    static TextSlice of(JoinedText whole) {
        return new TextSlice(whole, 0, whole.text().length());
    }

    int length() {
        return to - from;
    }

    String text() {
        return whole.text().substring(from, to);
    }

    /** This slice without so many characters at its start and at its end. */
    TextSlice trim(int start, int end) {
        return new TextSlice(whole, from + start, to - end);
    }

    /** The slice that the parts from one index up to another cover, where {@code parts} divide this slice. */
    TextSlice covering(List<TextSlice> parts, int first, int end) {
        int start = first < parts.size() ? parts.get(first).from : to;
        return new TextSlice(whole, start, first < end ? parts.get(end - 1).to : start);
    }

    /** How many characters the two slices share at their start. */
    int commonPrefix(TextSlice other) {
        int length = 0;
        while (length < Math.min(length(), other.length()) && charAt(length) == other.charAt(length)) {
            length++;
        }
        return length > 0 && Character.isHighSurrogate(charAt(length - 1)) ? length - 1 : length;
    }

    /** How many characters the two slices share at their end. */
    int commonSuffix(TextSlice other) {
        int length = 0;
        while (length < Math.min(length(), other.length())
                && charAt(length() - 1 - length) == other.charAt(other.length() - 1 - length)) {
            length++;
        }
        return length > 0 && Character.isLowSurrogate(charAt(length() - length)) ? length - 1 : length;
    }

    private char charAt(int offset) {
        return whole.text().charAt(from + offset);
    }

    /** Divides the slice after each line break and each field. */
    List<TextSlice> lines() {
        return divide(offset -> whole.text().charAt(offset - 1) == '\n');
    }

    /** Divides the slice into words and single other characters. An ideograph is a word of its own. */
    List<TextSlice> words() {
        String text = whole.text();
        return divide(offset -> !Character.isLowSurrogate(text.charAt(offset))
                && !(isWordPart(text.codePointBefore(offset)) && isWordPart(text.codePointAt(offset))));
    }

    private static boolean isWordPart(int codePoint) {
        return Character.isLetterOrDigit(codePoint) && !Character.isIdeographic(codePoint);
    }

    private List<TextSlice> divide(IntPredicate startsPart) {
        List<TextSlice> parts = new ArrayList<>();
        int start = from;
        for (int offset = from + 1; offset <= to; offset++) {
            if (offset == to || whole.hasSeamAt(offset) || startsPart.test(offset)) {
                parts.add(new TextSlice(whole, start, offset));
                start = offset;
            }
        }
        return parts;
    }
}
