package org.blocksmith.workbench.internal.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mark;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.review.internal.compare.Place;
import org.blocksmith.review.internal.compare.Span;
import org.blocksmith.review.internal.compare.Version;
import org.blocksmith.review.internal.merge.Conflict;
import org.blocksmith.tools.internal.shared.BlockContent;

/** Puts one change into words, for the toolbar, for tooltips and for screen readers. It is safe for any thread. */
record ChangeWords(Differences differences, int number) {
    private static final Labels LABELS = Labels.of(ChangeWords.class);
    private static final String ARROW = "  \u2192  ";

    /** How many equal characters are kept before the first that differs. */
    private static final int CONTEXT = 8;

    /** What has happened, and on which side if there is a common ancestor to tell by. */
    String title(Version onLeft) {
        String title = differences.told(number).title();
        Set<Version> authors = differences.authors(number);
        String side = authors.size() > 1 ? "both" : authors.contains(onLeft) ? "left" : "right";
        return authors.isEmpty() ? title : title + " (" + LABELS.get("compare.by." + side) + ")";
    }

    /** What was and what is, each in about so many characters. A long beginning that both share is left out. */
    String values(int length) {
        Change change = differences.told(number);
        String was = change.was();
        String now = change.now();
        // A block without text, such as a delimiter, is called by its kind, and so is a conflict.
        Optional<Block> unnamed =
                differences.wholeBlock(number).filter(block -> was.isBlank() && now.isBlank() || Conflict.is(block));
        if (unnamed.isPresent()) {
            return differences.tools().content(unnamed.get()).title();
        }
        if (was.equals(now) || change.kind() != Change.Kind.CHANGED) {
            return Caption.shortened(marks(0).orElse(now.isEmpty() ? was : now), 2 * length);
        }
        int shared = Arrays.mismatch(was.toCharArray(), now.toCharArray());
        int word = was.lastIndexOf(' ', shared - CONTEXT) + 1;
        int from =
                shared < length / 2 ? 0 : shared - word < length / 2 ? word : was.offsetByCodePoints(shared, -CONTEXT);
        return Stream.of(was, now)
                .map(text -> text.isEmpty()
                        ? LABELS.get("compare.nothing")
                        : (from > 0 ? "\u2026" : "") + Caption.shortened(text.substring(from), length))
                .collect(Collectors.joining(ARROW));
    }

    /** How the marks of a span differ, if nothing else does. The address of a link, say, cannot be seen in the text. */
    Optional<String> marks(int span) {
        Change change = differences.change(number);
        List<Span> before = change.before().spans();
        List<Span> after = change.after().spans();
        if (!change.spansDiffer()
                || before.size() != after.size()
                || span >= before.size()
                || !before.get(span).marksOnly()
                || !after.get(span).marksOnly()) {
            return Optional.empty();
        }
        Set<Mark> was = marksAt(differences.role(number, Version.OLD), span);
        Set<Mark> now = marksAt(differences.role(number, Version.NEW), span);
        return was.equals(now)
                ? Optional.empty()
                : Optional.of(LABELS.get("compare.marks", names(was, now) + ARROW + names(now, was)));
    }

    private Set<Mark> marksAt(Version version, int span) {
        Place place = differences.change(number).in(version);
        BlockContent content =
                differences.tools().content(differences.tree(version).document().block(place.block()));
        Span where = place.spans().get(span);
        return content.readableFields().get(where.field()).read(content.data()).marksAt(where.from());
    }

    private String names(Set<Mark> marks, Set<Mark> without) {
        String names = marks.stream()
                .filter(mark -> !without.contains(mark))
                .map(this::name)
                .sorted()
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? LABELS.get("compare.plain") : names;
    }

    private String name(Mark mark) {
        String title = differences
                .tools()
                .owner(mark)
                .map(tool -> tool.descriptor().title())
                .orElse(mark.tag());
        return Stream.concat(
                        Stream.of(title),
                        new TreeMap<>(mark.attributes())
                                .entrySet().stream()
                                        .filter(attribute -> !attribute.getKey().equals("class"))
                                        .map(Map.Entry::getValue))
                .collect(Collectors.joining(" "));
    }
}
