package org.blocksmith.review.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;

/**
 * A text divided into the units that are compared: words, signs and atoms. White space is no unit, but leads the one after it. A number
 * such as 3.5 or a name such as a.txt is one word, so that a merge never makes a third one of two edits.
 */
public final class Words {
    private static final String JOINERS = ".,:'\u2019-_/@";
    private static final int ZERO_WIDTH_JOINER = 0x200d;

    private final RichText rich;
    private final List<Set<Mark>> marks;
    private final int[] starts;
    private final int[] ends;
    private final int size;

    public Words(RichText rich) {
        this.rich = rich;
        String text = rich.text();
        marks = new ArrayList<>(text.length());
        for (RichText.Run run : rich.runs()) {
            for (int i = run.text().length(); i > 0; i--) {
                marks.add(run.marks());
            }
        }
        starts = new int[text.length() + 1];
        ends = new int[text.length() + 1];
        int count = 0;
        int at = 0;
        while (at < text.length()) {
            if (isSpace(text.charAt(at))) {
                at++;
            } else {
                starts[count] = at;
                at = endOfUnit(text, at);
                ends[count++] = at;
            }
        }
        starts[count] = text.length();
        ends[count] = text.length();
        size = count;
    }

    /**
     * A line break is a sign, so that what is added to the end of a line does not clash with what is added to the start of the next. So is
     * the paragraph separator, which a merge uses for the end of a block.
     */
    public static boolean isSpace(char c) {
        return c == '\u00a0' || c != '\n' && c != '\u2029' && Character.isWhitespace(c);
    }

    /** Whether the character belongs to a script that is written without spaces, in which each one is compared by itself. */
    static boolean standsAlone(int c) {
        return c >= 0x0e00 && c < 0x10a0
                || c >= 0x1780 && c < 0x1800
                || c >= 0x3040 && c < 0x3100
                || c >= 0x3000 && Character.isIdeographic(c);
    }

    /** Whether the character forms one word with such neighbours. */
    public static boolean isWordPart(int c) {
        return Character.isLetterOrDigit(c) && !standsAlone(c);
    }

    private static int endOfUnit(String text, int start) {
        int first = text.codePointAt(start);
        int previous = first;
        int at = start + Character.charCount(first);
        while (at < text.length() && first != RichText.OBJECT.charAt(0)) {
            int next = text.codePointAt(at);
            boolean continuesWord = isWordPart(first)
                    && (isWordPart(next)
                            || JOINERS.indexOf(next) >= 0
                                    && at + 1 < text.length()
                                    && isWordPart(text.codePointAt(at + 1)));
            boolean completesFlag = isFlagLetter(first) && isFlagLetter(next) && at == start + 2;
            if (!continuesWord && !completesFlag && !clings(next) && previous != ZERO_WIDTH_JOINER) {
                break;
            }
            previous = next;
            at += Character.charCount(next);
        }
        return at;
    }

    private static boolean isFlagLetter(int c) {
        return c >= 0x1f1e6 && c <= 0x1f1ff;
    }

    /** Accents, joiners and the skin tones of emoji are part of the character before them. */
    private static boolean clings(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || type == Character.FORMAT
                || c >= 0x1f3fb && c <= 0x1f3ff;
    }

    public RichText rich() {
        return rich;
    }

    public String text() {
        return rich.text();
    }

    /** The number of units. The index {@code size()} stands for the end of the text, which the trailing white space leads. */
    public int size() {
        return size;
    }

    public int start(int unit) {
        return starts[unit];
    }

    public int end(int unit) {
        return ends[unit];
    }

    /** Where the white space before the unit begins. */
    public int leadStart(int unit) {
        return unit == 0 ? 0 : ends[unit - 1];
    }

    /** The white space before the unit. */
    public String lead(int unit) {
        return text().substring(leadStart(unit), start(unit));
    }

    /** The marks of each character in the range. */
    public List<Set<Mark>> marks(int from, int to) {
        return marks.subList(from, to);
    }

    public Set<Mark> marksAt(int offset) {
        return marks.get(offset);
    }

    /** What tells the unit from others: its characters, or the element of an atom. */
    public Object key(int unit) {
        String characters = text().substring(starts[unit], ends[unit]);
        if (characters.equals(RichText.OBJECT)) {
            for (Mark mark : marksAt(starts[unit])) {
                if (mark.isAtom()) {
                    return mark;
                }
            }
        }
        return characters;
    }

    /** For each unit, the index of the same one in a newer text, or -1. */
    public int[] partnersIn(Words newer) {
        Map<Object, Integer> known = new HashMap<>();
        return CommonSymbols.match(symbols(known), newer.symbols(known));
    }

    private int[] symbols(Map<Object, Integer> known) {
        int[] symbols = new int[size];
        Arrays.setAll(symbols, unit -> known.computeIfAbsent(key(unit), any -> known.size()));
        return symbols;
    }
}
