package org.blocksmith.editing.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Finds the characters that an old and a new text have in common. It compares words, so that a rewritten sentence does
 * not seem to live on in stray letters. An exact comparison takes quadratic time, so long texts are first cut at the
 * lines, and then at the words, that both have just once.
 */
final class TextMatcher {
    /** Up to this many characters in both texts together are compared exactly. */
    private static final int SHORT = 8_000;

    /** Texts that share less than this part of the shorter one are unrelated, and their common words are chance. */
    private static final double RELATED = 1 / 3.0;

    /**
     * How many characters one comparison looks at word by word. Beyond that, only what the texts share at their ends is
     * found.
     */
    private static final int EFFORT = 1_000_000;

    private long effortLeft = EFFORT;
    private final List<Match> matches = new ArrayList<>();

    /** So many characters at an offset of the old text are those at an offset of the new one. */
    record Match(int from, int target, int length) {}

    /** How texts that are too long for an exact comparison are divided next. */
    private enum Cut {
        LINES,
        WORDS,
        NONE
    }

    private TextMatcher() {}

    /** The matches in the order of the old text. */
    static List<Match> match(JoinedText before, JoinedText after) {
        TextMatcher matcher = new TextMatcher();
        matcher.compare(TextSlice.of(before), TextSlice.of(after), Cut.LINES);
        int shared = matcher.matches.stream().mapToInt(Match::length).sum();
        return shared < Math.min(before.text().length(), after.text().length()) * RELATED ? List.of() : matcher.matches;
    }

    private void compare(TextSlice before, TextSlice after, Cut cut) {
        if (keepEnds(before, after, Math.min(before.length(), after.length()))) {
            return;
        }
        int size = before.length() + after.length();
        if (size <= Math.min(SHORT, effortLeft)) {
            effortLeft -= size;
            compareWords(before, after);
        } else if (cut == Cut.LINES || cut == Cut.WORDS && size <= effortLeft) {
            compareInParts(before, after, cut);
        } else {
            keepEnds(before, after, 0);
        }
    }

    /** Keeps what the slices share at their two ends, if that is at least so many characters. Returns whether it is. */
    private boolean keepEnds(TextSlice before, TextSlice after, int least) {
        int prefix = before.commonPrefix(after);
        int suffix = before.trim(prefix, 0).commonSuffix(after.trim(prefix, 0));
        if (prefix + suffix < least) {
            return false;
        }
        keep(before.from(), after.from(), prefix);
        keep(before.to() - suffix, after.to() - suffix, suffix);
        return true;
    }

    private void keep(int from, int target, int length) {
        if (length > 0) {
            matches.add(new Match(from, target, length));
        }
    }

    /** Indentation does not count for pairing, so that the lines of code that was indented are still recognized. */
    private void compareInParts(TextSlice before, TextSlice after, Cut cut) {
        List<TextSlice> old = cut == Cut.LINES ? before.lines() : before.words();
        List<TextSlice> now = cut == Cut.LINES ? after.lines() : after.words();
        Cut finer = cut == Cut.LINES ? Cut.WORDS : Cut.NONE;
        Function<TextSlice, Object> key = part -> part.text().strip();
        for (Pairing.Segment segment : new Pairing<>(
                        old, now, (one, other) -> key.apply(one).equals(key.apply(other)))
                .byKey(key)
                .segments()) {
            if (segment.startsWithPair()) {
                compare(old.get(segment.oldFrom()), now.get(segment.newFrom()), finer);
            }
            Pairing.Segment rest = segment.withoutPair();
            int count = rest.oldEnd() - rest.oldFrom();
            if (cut == Cut.LINES && count == rest.newEnd() - rest.newFrom()) {
                // As many lines as before were most likely changed one by one.
                for (int i = 0; i < count; i++) {
                    compare(old.get(rest.oldFrom() + i), now.get(rest.newFrom() + i), finer);
                }
            } else {
                compare(
                        before.covering(old, rest.oldFrom(), rest.oldEnd()),
                        after.covering(now, rest.newFrom(), rest.newEnd()),
                        finer);
            }
        }
    }

    private void compareWords(TextSlice before, TextSlice after) {
        List<TextSlice> old = before.words();
        List<TextSlice> now = after.words();
        RangeDifference[] ranges = RangeDifferencer.findRanges(new Words(old), new Words(now));
        for (int i = 0; i < ranges.length; i++) {
            TextSlice left = before.covering(old, ranges[i].leftStart(), ranges[i].leftEnd());
            TextSlice right = after.covering(now, ranges[i].rightStart(), ranges[i].rightEnd());
            if (ranges[i].kind() != RangeDifference.NOCHANGE) {
                // A word that was only corrected keeps most of its letters.
                keepEnds(left, right, Math.min(left.length(), right.length()) / 2 + 1);
            } else if (!(left.text().isBlank() && replaces(ranges, i - 1) && replaces(ranges, i + 1))) {
                keep(left.from(), right.from(), left.length());
            }
        }
    }

    /** Whether words were replaced there. A space between two such places is part of one replacement. */
    private static boolean replaces(RangeDifference[] ranges, int index) {
        return index >= 0 && index < ranges.length && ranges[index].leftLength() > 0 && ranges[index].rightLength() > 0;
    }

    /** A list of words, in the form that the platform's comparison takes. */
    @NonNullByDefault({})
    private static final class Words implements IRangeComparator {
        private final List<String> words;

        Words(List<TextSlice> slices) {
            words = slices.stream().map(TextSlice::text).toList();
        }

        @Override
        public int getRangeCount() {
            return words.size();
        }

        @Override
        public boolean rangesEqual(int index, IRangeComparator other, int otherIndex) {
            return words.get(index).equals(((Words) other).words.get(otherIndex));
        }

        @Override
        public boolean skipRangeComparison(int length, int maxLength, IRangeComparator other) {
            return false;
        }
    }
}
