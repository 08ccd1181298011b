package org.blocksmith.review.internal.merge;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.model.Mark;

/** Merges the marks of characters. Marks of one kind, such as two links, exclude each other. */
final class MarkMerge {
    private static final Pattern STYLE_VALUE = Pattern.compile(":[^;]*;?|\\s");

    private MarkMerge() {}

    /** The marks of a character that all three versions have. */
    static Set<Mark> merge(Three<Set<Mark>> marks, Verdict verdict) {
        Optional<Side> winner = marks.winner();
        if (winner.isPresent()) {
            return marks.in(winner.get());
        }
        Set<String> kinds = Stream.concat(marks.ours().stream(), marks.theirs().stream())
                .map(MarkMerge::kind)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Mark> merged = new LinkedHashSet<>();
        for (String kind : kinds) {
            merged.addAll(verdict.of(marks.map(
                    all -> all.stream().filter(mark -> kind(mark).equals(kind)).toList())));
        }
        return merged;
    }

    /** A colour and a highlight may have the same tag, so the class and the names in the style count too. */
    private static String kind(Mark mark) {
        return mark.isAtom()
                ? "atom"
                : mark.tag() + "." + mark.attribute("class") + "."
                        + STYLE_VALUE.matcher(mark.attribute("style")).replaceAll("");
    }

    /** What one side has done to the marks of a character, which is also done to the words that the other side has put there. */
    record Restyling(Set<Mark> added, Set<Mark> removed) {
        static final Restyling NONE = new Restyling(Set.of(), Set.of());

        static Restyling between(Set<Mark> before, Set<Mark> after) {
            return before.equals(after) ? NONE : new Restyling(minus(after, before), minus(before, after));
        }

        /** What both do. */
        Restyling shared(Restyling other) {
            return new Restyling(
                    minus(added, minus(added, other.added)), minus(removed, minus(removed, other.removed)));
        }

        Set<Mark> apply(Set<Mark> marks, Verdict verdict, Side restyler) {
            if (equals(NONE)) {
                return marks;
            }
            Set<Mark> base = marks.stream().filter(removed::contains).collect(Collectors.toSet());
            return merge(
                    restyler == Side.OURS ? new Three<>(base, added, marks) : new Three<>(base, marks, added), verdict);
        }

        private static Set<Mark> minus(Set<Mark> marks, Set<Mark> others) {
            Set<Mark> rest = new LinkedHashSet<>(marks);
            rest.removeAll(others);
            return rest;
        }
    }
}
