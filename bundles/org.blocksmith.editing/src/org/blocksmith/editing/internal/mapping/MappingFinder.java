package org.blocksmith.editing.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.Step;
import org.blocksmith.model.Stretch;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/**
 * Finds the mapping between two versions of a document. Each method takes what a command knows about its change, and
 * compares the texts only for the rest. So a mapping stays true even where a tool has altered the text that it was
 * given.
 */
public final class MappingFinder {
    private static final Position START = Position.startOf(0);

    private final ConfiguredTools tools;
    private final Document before;
    private final Document after;
    private final List<Stretch> kept = new ArrayList<>();
    private final PassageComparison comparison = new PassageComparison(kept);

    /** A finder answers one question. */
    public MappingFinder(ConfiguredTools tools, Document before, Document after) {
        this.tools = tools;
        this.before = before;
        this.after = after;
    }

    /** The mapping of whole blocks that moved. */
    public static Mapping of(Step.Move move) {
        int low = Math.min(move.from(), move.to());
        int high = Math.max(move.from(), move.to()) + move.count();
        int seam = move.from() < move.to() ? low + move.count() : move.from();
        return Mapping.of(List.of(
                blocks(0, low, 0),
                blocks(low, seam, low + high - seam),
                blocks(seam, high, low),
                blocks(high, Stretch.END.block(), high)));
    }

    private static Stretch blocks(int from, int end, int target) {
        return new Stretch(Position.startOf(from), Position.startOf(end), Position.startOf(target));
    }

    /**
     * For a change of which nothing is known but that it replaced {@code count} blocks at the index. Blocks are
     * recognized by their id, or else by their data, as a file may store no ids.
     */
    public Mapping compared(int index, int count) {
        List<Block> old = before.blocks().subList(index, index + count);
        List<Block> now = after.blocks().subList(index, newEnd(index + count));
        if (!old.isEmpty() && !now.isEmpty()) {
            List<Pairing.Segment> unmatched = new ArrayList<>();
            for (Pairing.Segment segment : new Pairing<>(old, now, MappingFinder::holdTheSame)
                    .byKey(Block::id)
                    .byKey(Block::data)
                    .segments()) {
                boolean same =
                        segment.startsWithPair() && holdTheSame(old.get(segment.oldFrom()), now.get(segment.newFrom()));
                if (same) {
                    kept.add(blocks(
                            index + segment.oldFrom(), index + segment.oldFrom() + 1, index + segment.newFrom()));
                }
                Pairing.Segment changed = same ? segment.withoutPair() : segment;
                if (changed.hasBothSides()) {
                    compare(index, List.of(changed));
                } else if (!changed.isEmpty()) {
                    unmatched.add(changed);
                }
            }
            // What vanished in one place and appeared in another may be a block without an id that was moved and
            // edited.
            compare(index, unmatched);
        }
        return withSurroundings(index, count);
    }

    private static boolean holdTheSame(Block one, Block other) {
        return one.type().equals(other.type()) && one.data().equals(other.data());
    }

    private void compare(int index, List<Pairing.Segment> segments) {
        if (segments.stream().allMatch(segment -> segment.oldFrom() == segment.oldEnd())
                || segments.stream().allMatch(segment -> segment.newFrom() == segment.newEnd())) {
            return;
        }
        List<Passage> old = new ArrayList<>();
        List<Passage> now = new ArrayList<>();
        for (Pairing.Segment segment : segments) {
            old.addAll(Passage.ofBlocks(before, tools, index + segment.oldFrom(), index + segment.oldEnd()));
            now.addAll(Passage.ofBlocks(after, tools, index + segment.newFrom(), index + segment.newEnd()));
        }
        comparison.inAnyOrder(old, now);
    }

    /** For a change that divided the text of {@code count} blocks in another way, and kept its reading order. */
    public Mapping regrouped(int index, int count) {
        comparison.inOrder(
                Passage.ofBlocks(before, tools, index, index + count),
                Passage.ofBlocks(after, tools, index, newEnd(index + count)));
        return withSurroundings(index, count);
    }

    /**
     * For a change that put new text in the place of old text within {@code count} blocks, and kept the reading order
     * of the rest.
     *
     * @param removed a range of the old document, which may be empty
     * @param inserted a range of the new document, which may be empty
     */
    public Mapping spliced(int index, int count, TextSelection removed, TextSelection inserted) {
        Position start = Position.startOf(index);
        List<Passage> oldHead = Passage.between(before, tools, start, removed.from());
        List<Passage> oldTail = Passage.between(before, tools, removed.to(), Position.startOf(index + count));
        comparison.inOrder(oldHead, Passage.between(after, tools, start, inserted.from()));
        comparison.inOrder(
                oldTail, Passage.between(after, tools, inserted.to(), Position.startOf(newEnd(index + count))));
        return withSurroundings(index, count);
    }

    /** For a change within one block, of which the command knows all that was kept. */
    public Mapping stated(int index, List<Stretch> stretches) {
        kept.addAll(stretches);
        return withSurroundings(index, 1);
    }

    /** Completes the mapping of a change whose new text is the very text that it deleted elsewhere. */
    public Mapping moved(Mapping known) {
        kept.addAll(known.stretches());
        comparison.textOnly(gaps(before, known), gaps(after, known.invert()));
        return Mapping.of(kept);
    }

    /** For an "after" that is a copy of these ranges of the old document. Only text is mapped. */
    public Mapping copied(List<TextSelection> ranges) {
        comparison.textOnly(
                ranges.stream()
                        .flatMap(range -> Passage.between(before, tools, range.from(), range.to()).stream())
                        .toList(),
                Passage.ofBlocks(after, tools, 0, after.size()));
        return Mapping.of(kept);
    }

    /** For a "before" that holds what was pasted, by a change with this mapping. Only text is mapped. */
    public Mapping pasted(Mapping paste) {
        comparison.textOnly(Passage.ofBlocks(before, tools, 0, before.size()), gaps(after, paste.invert()));
        return Mapping.of(kept);
    }

    /** The text of the document that the mapping does not keep. */
    private List<Passage> gaps(Document document, Mapping mapping) {
        List<Passage> gaps = new ArrayList<>();
        Position from = START;
        for (Stretch stretch : mapping.stretches()) {
            gaps.addAll(Passage.between(document, tools, from, stretch.from()));
            from = stretch.end();
        }
        return gaps;
    }

    private int newEnd(int oldEnd) {
        return oldEnd + after.size() - before.size();
    }

    private Mapping withSurroundings(int index, int count) {
        kept.add(blocks(0, index, 0));
        kept.add(blocks(index + count, Stretch.END.block(), newEnd(index + count)));
        return Mapping.of(kept);
    }
}
