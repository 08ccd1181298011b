package org.blocksmith.workbench.internal.compare;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.review.internal.compare.Comparison;
import org.blocksmith.review.internal.compare.Place;
import org.blocksmith.review.internal.compare.Span;
import org.blocksmith.review.internal.compare.Version;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Tells which of two versions has made a change between them, by comparing each with their common ancestor. */
final class Authors {
    private final Map<Version, History> histories = new EnumMap<>(Version.class);

    /** What one version has changed since the ancestor, by its blocks. The version is the new one of that comparison. */
    private record History(Comparison comparison, Map<Integer, List<Change>> byBlock) {
        Stream<Change> at(int block) {
            return byBlock.getOrDefault(block, List.of()).stream();
        }
    }

    Authors(BlockTree ancestor, Comparison between, ConfiguredTools tools) {
        for (Version version : Version.values()) {
            Comparison since = Comparison.of(ancestor, between.tree(version), tools);
            histories.put(
                    version,
                    new History(
                            since,
                            since.changes().stream()
                                    .filter(change ->
                                            change.subject() != Change.Subject.BLOCK || change.isIn(Version.NEW))
                                    .collect(Collectors.groupingBy(
                                            change -> change.after().block()))));
        }
    }

    private History history(Version version) {
        return Objects.requireNonNull(histories.get(version));
    }

    /** The ancestor's version of the changed block. For a new block it is that of its neighbour, if the ancestor has that. */
    Optional<Block> origin(Change change) {
        return Stream.of(Version.values())
                .sorted(Comparator.comparing(version -> !change.isIn(version)))
                .flatMap(version -> {
                    Comparison since = history(version).comparison();
                    return IntStream.of(since.partner(
                                    Version.NEW, change.in(version).block()))
                            .filter(block -> block >= 0)
                            .mapToObj(since.tree(Version.OLD).document()::block);
                })
                .findFirst();
    }

    Set<Version> of(Change change) {
        boolean isLone = !change.isIn(Version.OLD) || !change.isIn(Version.NEW);
        if (isLone && (change.subject() == Change.Subject.BLOCK || FieldPairs.isWholeFields(change))) {
            return ofLone(change, change.isIn(Version.NEW) ? Version.NEW : Version.OLD);
        }
        return Stream.of(Version.values())
                .filter(version -> related(change, version).findAny().isPresent())
                .collect(Collectors.toUnmodifiableSet());
    }

    /** What one version alone has, it has added, or else the other has removed it. If it has also edited that, both are authors. */
    private Set<Version> ofLone(Change change, Version having) {
        int block = change.in(having).block();
        boolean isBlock = change.subject() == Change.Subject.BLOCK;
        List<Change> own = (isBlock ? history(having).at(block) : related(change, having)).toList();
        if (history(having).comparison().partner(Version.NEW, block) < 0
                || own.stream()
                        .anyMatch(each -> each.kind() == Change.Kind.ADDED && each.subject() == change.subject())) {
            return Set.of(having);
        }
        return own.isEmpty() ? Set.of(having.other()) : Set.of(Version.values());
    }

    /** The changes since the ancestor that lie where this one does. */
    private Stream<Change> related(Change change, Version version) {
        Place place = change.in(version);
        return history(version).at(place.block()).filter(own -> {
            if (own.subject() == Change.Subject.BLOCK && own.kind() == Change.Kind.ADDED) {
                return true;
            }
            if (own.kind() == Change.Kind.MOVED != (change.kind() == Change.Kind.MOVED)) {
                return false;
            }
            if (own.subject() == Change.Subject.COMMENT || change.subject() == Change.Subject.COMMENT) {
                // A comment does not clash with an edit of its text.
                return own.subject() == change.subject();
            }
            return place.spans().isEmpty() || own.after().spans().isEmpty()
                    ? own.subject() == change.subject() && own.name().equals(change.name())
                    : shareField(place.spans(), own.after().spans());
        });
    }

    private static boolean shareField(List<Span> some, List<Span> others) {
        if (some.get(0).field() > others.get(others.size() - 1).field()
                || others.get(0).field() > some.get(some.size() - 1).field()) {
            return false;
        }
        Set<Integer> fields = some.stream().map(Span::field).collect(Collectors.toSet());
        return others.stream().anyMatch(span -> fields.contains(span.field()));
    }
}
