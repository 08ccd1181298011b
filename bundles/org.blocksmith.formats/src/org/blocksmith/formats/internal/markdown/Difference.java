package org.blocksmith.formats.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A range of tokens in one text, and the range that stands in its place in another. */
record Difference(int from, int to, int otherFrom, int otherTo) {
    /** Where two spellings of the same content differ. Their lines may be wrapped differently, so only words are compared first. */
    static List<Difference> ofSpelling(Tokens one, Tokens other) {
        return byWords(one, other, new Difference(0, one.size(), 0, other.size()));
    }

    /** Where an edit has changed the text. Whole lines are compared first, so that a new line is found as one. */
    static List<Difference> ofEdit(Tokens one, Tokens other) {
        int[] lines = one.lineStarts();
        int[] otherLines = other.lineStarts();
        Difference all = new Difference(0, lines.length - 1, 0, otherLines.length - 1);
        List<Difference> changed = between(lineKeys(one, lines), lineKeys(other, otherLines), all);
        changed.add(new Difference(all.to(), all.to(), all.otherTo(), all.otherTo()));
        List<Difference> groups = new ArrayList<>();
        int line = 0;
        for (Difference next : changed) {
            for (int shift = next.otherFrom() - next.from(); line < next.from(); line++) {
                groups.add(new Difference(line, line + 1, line + shift, line + shift + 1));
            }
            groups.add(next);
            line = next.to();
        }
        return groups.stream()
                .map(group -> new Difference(
                        lines[group.from()],
                        lines[group.to()],
                        otherLines[group.otherFrom()],
                        otherLines[group.otherTo()]))
                .flatMap(range -> byWords(one, other, range).stream())
                .toList();
    }

    /** Words are paired first. Spaces and signs are so much alike that they would pair across them. */
    private static List<Difference> byWords(Tokens one, Tokens other, Difference range) {
        int[] words = one.words(range.from(), range.to());
        int[] otherWords = other.words(range.otherFrom(), range.otherTo());
        List<Difference> changed = between(
                IntStream.of(words).mapToObj(one.keys()::get).toList(),
                IntStream.of(otherWords).mapToObj(other.keys()::get).toList(),
                new Difference(0, words.length, 0, otherWords.length));
        changed.add(new Difference(words.length, words.length, otherWords.length, otherWords.length));
        List<Difference> found = new ArrayList<>();
        int from = range.from();
        int otherFrom = range.otherFrom();
        int word = 0;
        for (Difference next : changed) {
            for (int shift = next.otherFrom() - next.from(); word < next.from(); word++) {
                found.addAll(between(
                        one.keys(),
                        other.keys(),
                        new Difference(from, words[word], otherFrom, otherWords[word + shift])));
                from = words[word] + 1;
                otherFrom = otherWords[word + shift] + 1;
            }
            word = next.to();
        }
        found.addAll(between(one.keys(), other.keys(), new Difference(from, range.to(), otherFrom, range.otherTo())));
        return found;
    }

    /** The last line has no line end, so that is left out of all. */
    private static List<String> lineKeys(Tokens text, int[] starts) {
        return IntStream.range(0, starts.length - 1)
                .mapToObj(line -> text.keys().subList(starts[line], starts[line + 1]).stream()
                        .filter(token -> !token.equals("\n"))
                        .collect(Collectors.joining()))
                .toList();
    }

    private static List<Difference> between(List<String> one, List<String> other, Difference range) {
        int from = range.from();
        int otherFrom = range.otherFrom();
        int to = range.to();
        int otherTo = range.otherTo();
        for (; from < to && otherFrom < otherTo && one.get(from).equals(other.get(otherFrom)); from++) {
            otherFrom++;
        }
        for (; from < to && otherFrom < otherTo && one.get(to - 1).equals(other.get(otherTo - 1)); to--) {
            otherTo--;
        }
        List<Difference> found = new ArrayList<>();
        if (from < to && otherFrom < otherTo) {
            for (RangeDifference part : RangeDifferencer.findDifferences(
                    new Items(one.subList(from, to)), new Items(other.subList(otherFrom, otherTo)))) {
                found.add(new Difference(
                        from + part.leftStart(),
                        from + part.leftEnd(),
                        otherFrom + part.rightStart(),
                        otherFrom + part.rightEnd()));
            }
        } else if (from < to || otherFrom < otherTo) {
            found.add(new Difference(from, to, otherFrom, otherTo));
        }
        return found;
    }

    /** The differences, of which those that touch are joined. */
    static List<Difference> joined(List<Difference> differences) {
        List<Difference> joined = new ArrayList<>();
        for (Difference next : differences) {
            Difference last = joined.isEmpty() || joined.get(joined.size() - 1).to() < next.from()
                    ? next
                    : joined.remove(joined.size() - 1);
            joined.add(new Difference(last.from(), next.to(), last.otherFrom(), next.otherTo()));
        }
        return joined;
    }

    /** Moves both ranges, or widens them, over tokens that the two texts have in common. */
    Difference moved(int start, int end) {
        return new Difference(from + start, to + end, otherFrom + start, otherTo + end);
    }

    @NonNullByDefault({})
    private record Items(List<String> items) implements IRangeComparator {
        @Override
        public int getRangeCount() {
            return items.size();
        }

        @Override
        public boolean rangesEqual(int index, IRangeComparator other, int otherIndex) {
            return items.get(index).equals(((Items) other).items.get(otherIndex));
        }

        @Override
        public boolean skipRangeComparison(int length, int maxLength, IRangeComparator other) {
            return false;
        }
    }
}
