package org.blocksmith.editing.internal.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.comments.CommentEdits;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.comments.FieldTexts;
import org.blocksmith.tools.internal.comments.LocatedEntry;
import org.blocksmith.tools.internal.comments.Quotation;
import org.blocksmith.tools.internal.comments.QuotationFinder;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Markers;

/**
 * Takes the comments of the changed part of a document through a mapping.
 *
 * <p>A command may copy a block's tune, or drop it. So an old entry that is found in a new block counts for nothing, and is written anew
 * where its text has gone. An entry that no old block had was put there on purpose, and stays. Likewise an entry stays away that
 * a step has taken out of a block without changing its data.
 */
final class CommentMover {
    private final Document before;
    private final Document after;
    private final ConfiguredTools tools;
    private final Mapping mapping;
    private final BlockRange changed;
    private final CommentEdits edits;
    private final Map<String, Integer> indexesAfter = new HashMap<>();
    private final Map<Integer, FieldTexts> textsBefore = new HashMap<>();

    /** The new blocks into which commands have copied an old entry. */
    private final Map<CommentThread, List<Integer>> copies = new IdentityHashMap<>();

    /** The threads whose places the transaction has stated itself. */
    private final Set<String> stated = new HashSet<>();

    private final List<Homeless> homeless = new ArrayList<>();

    /** An entry that has nothing left to be about, and the block near which that was. */
    private record Homeless(CommentThread entry, int near) {}

    /** An entry of the old document. */
    private record Stored(int block, CommentThread entry) {}

    /** @param changed the old blocks outside of which nothing has changed */
    CommentMover(Document before, BlockTree tree, ConfiguredTools tools, Mapping mapping, BlockRange changed) {
        this.before = before;
        this.tools = tools;
        this.mapping = mapping;
        this.changed = changed;
        after = tree.document();
        edits = new CommentEdits(tree, tools);
    }

    /** @param retuned the ids of the blocks whose tune was changed alone */
    Map<Integer, Block> run(Set<String> retuned) {
        for (int index = changed.first(); index < changed.end() + growth(); index++) {
            indexesAfter.put(after.block(index).id(), index);
        }
        List<Stored> stored = IntStream.range(
                        Math.max(0, changed.first() - QuotationFinder.REACH),
                        Math.min(before.size(), changed.end() + QuotationFinder.REACH))
                .filter(index -> CommentTune.isIn(before.block(index)))
                .boxed()
                .flatMap(index -> CommentTune.read(before.block(index)).stream().map(entry -> new Stored(index, entry)))
                .toList();
        takeOutCopies(stored);
        List<LocatedEntry> moving = stored.stream()
                .filter(old -> !stated.contains(old.entry().id()))
                .filter(old -> !(retuned.contains(before.block(old.block()).id()) && isMissing(old)))
                .map(old -> LocatedEntry.of(old.block(), old.entry(), before.size(), this::textsBefore))
                .filter(this::isAffected)
                .toList();
        moving.stream()
                .filter(old -> isUntouched(old.block()))
                .forEach(
                        old -> edits.remove(indexAfter(old.block()), old.entry().id()));
        moving.forEach(this::follow);
        shelter();
        return edits.changed();
    }

    private int growth() {
        return after.size() - before.size();
    }

    /** The index of the block with the old one's id, or -1. */
    private int indexAfter(int old) {
        return changed.contains(old)
                ? indexesAfter.getOrDefault(before.block(old).id(), -1)
                : old < changed.first() ? old : old + growth();
    }

    private boolean isUntouched(int old) {
        return indexAfter(old) >= 0 && after.block(indexAfter(old)) == before.block(old);
    }

    /** After a key, the fields of a long list or table are known from its new version, and need not be listed again. */
    private FieldTexts textsBefore(int old) {
        return textsBefore.computeIfAbsent(old, index -> {
            Block block = before.block(index);
            BlockContent now = tools.content(indexAfter(index) < 0 ? block : after.block(indexAfter(index)));
            return now.onlyFieldChangedSince(block).isPresent()
                    ? FieldTexts.of(now.fields(), block.data())
                    : FieldTexts.of(tools.content(block));
        });
    }

    private void takeOutCopies(List<Stored> stored) {
        Map<String, List<Stored>> byId =
                stored.stream().collect(Collectors.groupingBy(old -> old.entry().id()));
        Set<Integer> untouched = stored.stream()
                .map(Stored::block)
                .filter(this::isUntouched)
                .map(this::indexAfter)
                .collect(Collectors.toSet());
        Map<Integer, List<CommentThread>> written = new TreeMap<>();
        for (int index = changed.first(); index < changed.end() + growth(); index++) {
            if (CommentTune.isIn(after.block(index)) && !untouched.contains(index)) {
                written.put(index, CommentTune.read(after.block(index)));
            }
        }
        Function<CommentThread, Stream<CommentThread>> originals =
                entry -> byId.getOrDefault(entry.id(), List.of()).stream()
                        .map(Stored::entry)
                        .filter(entry::equals);
        written.values().stream()
                .flatMap(List::stream)
                .filter(entry ->
                        entry.hasMessages() && originals.apply(entry).findAny().isEmpty())
                .forEach(entry -> stated.add(entry.id()));
        written.forEach((index, entries) -> entries.stream()
                .filter(entry -> !stated.contains(entry.id()))
                .flatMap(originals)
                .forEach(original -> {
                    copies.computeIfAbsent(original, key -> new ArrayList<>()).add(index);
                    edits.remove(index, original.id());
                }));
    }

    /** Whether the entry's block is still there without it. */
    private boolean isMissing(Stored old) {
        int index = indexAfter(old.block());
        return index >= 0 && !copies.getOrDefault(old.entry(), List.of()).contains(index);
    }

    /** The entry of an untouched block is left alone, unless its text lies in a neighbour that has changed or moved away. */
    private boolean isAffected(LocatedEntry old) {
        return !isUntouched(old.block())
                || old.ranges().stream()
                        .map(TextSelection::firstBlock)
                        .anyMatch(block -> !isUntouched(block)
                                || indexAfter(block) - indexAfter(old.block()) != block - old.block());
    }

    private void follow(LocatedEntry old) {
        CommentThread entry = old.entry();
        int heir = entry.isGone() || entry.isOnBlock() || isStub(old.block()) ? heirOf(old.block()) : -1;
        List<TextSelection> ranges = old.ranges().stream()
                .flatMap(range -> new FollowedRange(mapping, after.size(), edits::texts).of(range).stream())
                .toList();
        if (entry.isGone()) {
            edits.add(edits.shelterNear(heir >= 0 ? heir : placeOf(old.block())), entry);
        } else if (heir >= 0) {
            edits.add(heir, entry);
        } else if (!ranges.isEmpty()) {
            edits.add(entry.withUncut(uncut(old, ranges)), ranges);
        } else if (!staysInCopy(old)) {
            homeless.add(new Homeless(asGone(entry), placeOf(old.block())));
        }
    }

    /** A mapping knows nothing of a stub's text, so its comments go by the block. */
    private boolean isStub(int old) {
        return indexAfter(old) >= 0
                && tools.content(after.block(indexAfter(old))).isStub();
    }

    /** The block that the old one has become, or that has taken its text, or that has filled it if it was empty. Otherwise -1. */
    private int heirOf(int old) {
        if (indexAfter(old) >= 0) {
            return indexAfter(old);
        }
        BlockContent content = tools.content(before.block(old));
        Optional<Integer> withText = IntStream.range(0, content.fields().size())
                .mapToObj(field -> new Position(old, field, 0))
                .flatMap(start ->
                        mapping
                                .map(new TextSelection(
                                        start,
                                        start.at(content.text(start.field()).length())))
                                .stream())
                .map(TextSelection::firstBlock)
                .findFirst();
        boolean filled = tools.isDefault(content.block()) && content.isEmpty() && growth() >= 0 && changed.size() == 1;
        return withText.orElse(filled && !Markers.isMarker(after.block(old)) ? old : -1);
    }

    /** The block itself, or else the one before the place where it was. */
    private int placeOf(int old) {
        return indexAfter(old) >= 0
                ? indexAfter(old)
                : mapping.map(Position.startOf(old), Mapping.Side.BEFORE).block() - 1;
    }

    private String uncut(LocatedEntry old, List<TextSelection> ranges) {
        int length = ranges.stream()
                .mapToInt(range -> range.to().offset() - range.from().offset())
                .sum();
        int earlier = old.ranges().stream()
                .mapToInt(range -> range.to().offset() - range.from().offset())
                .sum();
        if (length > earlier || ranges.size() > 1) {
            return "";
        }
        return length < earlier && old.entry().uncut().isEmpty()
                ? old.quoted()
                : old.entry().uncut();
    }

    /** A block may have been replaced by one with another id that has its entry and its text, as when a merge conflict is resolved. */
    private boolean staysInCopy(LocatedEntry old) {
        CommentThread entry = old.entry();
        if (indexAfter(old.block()) >= 0) {
            return false;
        }
        for (int index : copies.getOrDefault(entry, List.of())) {
            if (entry.isOnBlock() || entry.quotations().stream().anyMatch(wanted -> hasText(index, wanted))) {
                edits.add(index, entry);
                return true;
            }
        }
        return false;
    }

    private boolean hasText(int block, Quotation wanted) {
        return QuotationFinder.find(wanted, tools.content(after.block(block)))
                .filter(now -> now.text().equals(wanted.text()))
                .isPresent();
    }

    private static CommentThread asGone(CommentThread entry) {
        List<Quotation> quotations = entry.uncut().isEmpty() || entry.isOnBlock()
                ? entry.quotations()
                : List.of(new Quotation(0, 0, entry.uncut(), "", ""));
        return entry.withUncut("").withQuotations(quotations).withGone(true);
    }

    /** The messages go to another entry of their thread. Only if there is none is the thread gone. */
    private void shelter() {
        Map<String, List<Homeless>> byId = homeless.stream()
                .collect(Collectors.groupingBy(lost -> lost.entry().id(), LinkedHashMap::new, Collectors.toList()));
        byId.values()
                .removeIf(all -> all.stream().noneMatch(lost -> lost.entry().hasMessages()));
        Map<String, List<Integer>> holders = byId.isEmpty() ? Map.of() : edits.holders(byId.keySet());
        byId.forEach((id, all) -> {
            int home = holders.containsKey(id)
                    ? holders.getOrDefault(id, List.of()).get(0)
                    : edits.shelterNear(all.get(0).near());
            all.forEach(lost -> edits.add(home, lost.entry()));
        });
    }
}
