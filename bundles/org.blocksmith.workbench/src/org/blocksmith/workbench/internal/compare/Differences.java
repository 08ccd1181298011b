package org.blocksmith.workbench.internal.compare;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.review.internal.compare.Comparison;
import org.blocksmith.review.internal.compare.Span;
import org.blocksmith.review.internal.compare.Version;
import org.blocksmith.review.internal.merge.Conflict;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** A finished comparison, indexed for painting. Changes are named by their numbers, and all indexes are those of the compared trees. */
final class Differences {
    private final Comparison comparison;
    private final ConfiguredTools tools;
    private final Optional<Authors> history;
    private final List<Set<Version>> authors;
    private final Map<Version, NavigableMap<Integer, List<Integer>>> byBlock = new EnumMap<>(Version.class);
    private final Map<Integer, FieldPairs> fieldPairs = new ConcurrentHashMap<>();

    /** How a change lies at its block. */
    enum Edge {
        WITHIN,
        /** The version lacks a block that would stand above this one. */
        ABOVE,
        BELOW
    }

    /** The block at which a change is shown. It is never a marker. */
    record Spot(int block, Edge edge) {}

    /** Compares the trees. This is work for a background thread. */
    Differences(BlockTree before, BlockTree after, Optional<BlockTree> ancestor, ConfiguredTools tools) {
        this.tools = tools;
        comparison = Comparison.of(before, after, tools);
        for (Version version : Version.values()) {
            NavigableMap<Integer, List<Integer>> numbers = new TreeMap<>();
            for (int number = 0; number < count(); number++) {
                numbers.computeIfAbsent(spot(number, version).block(), block -> new ArrayList<>())
                        .add(number);
            }
            byBlock.put(version, numbers);
        }
        history = ancestor.map(tree -> new Authors(tree, comparison, tools));
        authors = history.map(
                        known -> comparison.changes().stream().map(known::of).toList())
                .orElse(List.of());
    }

    Comparison comparison() {
        return comparison;
    }

    BlockTree tree(Version version) {
        return comparison.tree(version);
    }

    ConfiguredTools tools() {
        return tools;
    }

    int count() {
        return comparison.changes().size();
    }

    Change change(int number) {
        return comparison.changes().get(number);
    }

    /** The versions that differ from their common ancestor in this change. Without an ancestor there are none. */
    Set<Version> authors(int number) {
        return authors.isEmpty() ? Set.of() : authors.get(number);
    }

    /** Whether a version counts as the earlier or the later one. In what only the old version has changed, that is the later one. */
    Version role(int number, Version version) {
        return authors(number).equals(Set.of(Version.OLD)) ? version.other() : version;
    }

    /** The change as its author made it, for its words and its look. Its places are those of {@link #change}. */
    Change told(int number) {
        Change change = change(number);
        Change.Kind opposite = switch (change.kind()) {
            case ADDED -> Change.Kind.REMOVED;
            case REMOVED -> Change.Kind.ADDED;
            default -> change.kind();
        };
        return role(number, Version.NEW) == Version.NEW
                ? change
                : new Change(
                        opposite,
                        change.subject(),
                        change.name(),
                        change.before(),
                        change.after(),
                        change.now(),
                        change.was());
    }

    /** Whether both sides have made the change, or it is a conflict that a merge has left. */
    boolean isContested(int number) {
        return authors(number).size() > 1
                || wholeBlock(number).filter(Conflict::is).isPresent();
    }

    ChangeLook look(int number) {
        return isContested(number) ? ChangeLook.CONTESTED : ChangeLook.of(told(number));
    }

    /** The block, if the change is about a whole one. */
    Optional<Block> wholeBlock(int number) {
        Change change = change(number);
        Version having = change.isIn(Version.NEW) ? Version.NEW : Version.OLD;
        return change.subject() == Change.Subject.BLOCK
                ? Optional.of(tree(having).document().block(change.in(having).block()))
                : Optional.empty();
    }

    /** The block of the common ancestor at which the change lies. */
    Optional<Block> inAncestor(int number) {
        return history.flatMap(known -> known.origin(change(number)));
    }

    Spot spot(int number, Version version) {
        Change change = change(number);
        BlockTree tree = tree(version);
        int block = change.in(version).block();
        if (tree.document().size() == 0 || change.subject() == Change.Subject.PROPERTY) {
            return new Spot(0, Edge.ABOVE);
        }
        if (block >= tree.document().size() || tree.isMarker(block)) {
            return new Spot(tree.headAt(block - 1), Edge.BELOW);
        }
        return new Spot(
                block, change.subject() == Change.Subject.BLOCK && !change.isIn(version) ? Edge.ABOVE : Edge.WITHIN);
    }

    /** Where the caret goes for a change. */
    Position start(int number, Version version) {
        Spot spot = spot(number, version);
        List<Span> spans = change(number).in(version).spans();
        if (spot.edge() != Edge.WITHIN) {
            return spot.edge() == Edge.ABOVE
                    ? Position.startOf(spot.block())
                    : new Position(spot.block(), Integer.MAX_VALUE, 0);
        }
        return spans.isEmpty()
                ? new Position(spot.block(), gapField(number, version).orElse(0), 0)
                : new Position(spot.block(), spans.get(0).field(), spans.get(0).from());
    }

    /** The field before which an item, row or column would stand that this version lacks. It may be one more than the last. */
    OptionalInt gapField(int number, Version version) {
        Change change = change(number);
        List<Span> others = change.in(version.other()).spans();
        return FieldPairs.isWholeFields(change) && !change.isIn(version) && !others.isEmpty()
                ? OptionalInt.of(fieldPairs(version, change.in(version).block())
                        .gapFor(version.other(), others.get(0).field()))
                : OptionalInt.empty();
    }

    /** The changes that are shown at the blocks from one index up to another. */
    Stream<Integer> at(Version version, int from, int to) {
        return Objects.requireNonNull(byBlock.get(version)).subMap(from, Math.max(from, to)).values().stream()
                .flatMap(List::stream);
    }

    /** Which fields of a block and of its partner belong together. The block must have a partner. */
    FieldPairs fieldPairs(Version version, int block) {
        int after = version == Version.NEW ? block : comparison.partner(version, block);
        return fieldPairs.computeIfAbsent(
                after,
                key -> new FieldPairs(
                        fieldCount(Version.OLD, comparison.partner(Version.NEW, after)),
                        fieldCount(Version.NEW, after),
                        at(Version.NEW, after, after + 1).map(this::change).toList()));
    }

    private int fieldCount(Version version, int block) {
        return block < 0
                ? 0
                : tools.content(tree(version).document().block(block))
                        .readableFields()
                        .size();
    }
}
