package org.blocksmith.tools.internal.comments;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for what a quotation has become in a field, after another program has changed the quoted words themselves. */
final class Rewording {
    /** So many characters must be as they were, beside the quotation or at its own ends, for an end of it to be recognized. */
    private static final int LANDMARK = 8;

    /** Reworded text may be this much longer than twice the quotation. */
    private static final int GROWTH = 80;

    /** A landmark that occurs more often than this is tried only at its first places. */
    private static final int PLACES = 50;

    private Rewording() {}

    /** The ranges of the field that may be the quotation in other words. */
    static List<Quotation> candidates(Quotation wanted, int field, String text) {
        String spaced = QuotationFinder.spaced(text);
        String quoted = QuotationFinder.spaced(wanted.text());
        String before = tail(QuotationFinder.spaced(wanted.before()));
        String after = head(QuotationFinder.spaced(wanted.after()));
        boolean isLong = quoted.length() >= 2 * LANDMARK;
        List<Integer> starts = new ArrayList<>(before.isEmpty() ? List.of(0) : places(spaced, before, before.length()));
        List<Integer> ends = new ArrayList<>(after.isEmpty() ? List.of(text.length()) : places(spaced, after, 0));
        if (isLong) {
            starts.addAll(places(spaced, head(quoted), 0));
            ends.addAll(places(spaced, tail(quoted), LANDMARK));
        }
        List<Quotation> found = new ArrayList<>();
        for (int from : starts) {
            ends.stream()
                    .filter(to -> to > from && to - from <= 2 * quoted.length() + GROWTH)
                    .filter(to -> !spaced.substring(from, to).isBlank()
                            && !spaced.substring(from, to).contains(quoted))
                    .map(to -> Quotation.of(field, text, from, to))
                    .filter(candidate -> QuotationFinder.sharedContext(wanted, candidate) >= LANDMARK
                                    && before.length() + after.length() >= LANDMARK
                            || 2 * keptLetters(wanted, candidate) >= Math.max(LANDMARK, keptLetters(wanted, wanted)))
                    .forEach(found::add);
        }
        return found;
    }

    /** How many characters of the old quotation are in words that the new one still has. */
    static int keptLetters(Quotation old, Quotation now) {
        Set<String> words = words(now).collect(Collectors.toSet());
        return words(old).filter(words::contains).mapToInt(String::length).sum();
    }

    private static Stream<String> words(Quotation quotation) {
        return Stream.of(quotation.text().split("[^\\p{L}\\p{N}]+"));
    }

    private static String head(String text) {
        return text.substring(0, Math.min(text.length(), LANDMARK));
    }

    private static String tail(String text) {
        return text.substring(Math.max(0, text.length() - LANDMARK));
    }

    private static List<Integer> places(String text, String landmark, int shift) {
        return IntStream.iterate(text.indexOf(landmark), at -> at >= 0, at -> text.indexOf(landmark, at + 1))
                .limit(PLACES)
                .mapToObj(at -> at + shift)
                .toList();
    }
}
