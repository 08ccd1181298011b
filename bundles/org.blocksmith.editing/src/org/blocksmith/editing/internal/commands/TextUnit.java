package org.blocksmith.editing.internal.commands;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.RichText;

/** The steps in which the caret moves and text is erased. */
public enum TextUnit {
    /** What a reader sees as one character: a letter with its accents, or a whole emoji. */
    CHARACTER,
    WORD;

    private static final Pattern GRAPHEME = Pattern.compile("\\X");

    /** The next boundary from the offset, in the direction -1 or 1. The offset itself at either end of the text. */
    public int step(String text, int offset, int direction) {
        if (this == CHARACTER) {
            return direction > 0 ? after(text, offset) : before(text, offset);
        }
        int at = offset;
        boolean inWord = false;
        for (int next = CHARACTER.step(text, at, direction); next != at; next = CHARACTER.step(text, at, direction)) {
            int passed = text.codePointAt(Math.min(at, next));
            if (inWord && !isWordPart(passed) || standsAlone(passed) && at != offset) {
                break;
            }
            inWord = isWordPart(passed);
            at = next;
            if (standsAlone(passed)) {
                break;
            }
        }
        return at;
    }

    /** A line break and an atom are each a word of their own. */
    private static boolean standsAlone(int character) {
        return character == '\n' || character == RichText.OBJECT.charAt(0);
    }

    /** The nearest boundary of a character at or before the offset. */
    public static int snap(String text, int offset) {
        return offset >= text.length() ? text.length() : before(text, offset + 1);
    }

    /** The start and end of the word at the offset, or of the one character there if it is no part of a word. */
    public static int[] wordAt(String text, int offset) {
        if (text.isEmpty()) {
            return new int[] {0, 0};
        }
        int start = snap(text, Math.min(offset, text.length() - 1));
        if (start > 0 && !isWordPart(text.codePointAt(start)) && isWordPart(text.codePointAt(before(text, start)))) {
            start = before(text, start);
        }
        int end = after(text, start);
        return isWordPart(text.codePointAt(start))
                ? new int[] {WORD.step(text, end, -1), WORD.step(text, start, 1)}
                : new int[] {start, end};
    }

    static boolean isWordPart(int codePoint) {
        return Character.isLetterOrDigit(codePoint) || codePoint == '_';
    }

    private static int after(String text, int offset) {
        Matcher matcher = GRAPHEME.matcher(text).region(offset, text.length());
        return matcher.lookingAt() ? matcher.end() : offset;
    }

    private static int before(String text, int offset) {
        // Where a character ends can only be told by reading forwards. So we go back to a plain ASCII character, which
        // surely begins one, and read on from there.
        int start = Math.max(0, offset - 1);
        while (start > 0 && text.charAt(start) > 127) {
            start--;
        }
        for (int next = after(text, start); next < offset; next = after(text, start)) {
            start = next;
        }
        return start;
    }
}
