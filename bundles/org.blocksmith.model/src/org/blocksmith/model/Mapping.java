package org.blocksmith.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Says where a change has put the text of a document. It lists the {@linkplain Stretch stretches} that the change kept.
 * Whatever lay between them was deleted, and whatever lies between their targets is new. That one form describes
 * typing, splitting and joining, and fields and blocks that moved.
 *
 * <p>For example, Enter at offset 5 of block 2 keeps everything before {@code (2, 0, 5)} where it is, and puts
 * everything from there on at {@code (3, 0, 0)}.
 *
 * <p>A mapping does not know the documents. Where text was deleted, it may answer with a position past the last field
 * of a block or past the last block, which means the end, as it does wherever the editor takes a position.
 *
 * <p>A mapping never changes, and is safe for any thread.
 *
 * @since 1.1
 */
public final class Mapping {
    private static final Position START = Position.startOf(0);

    /** The mapping of a change that moves no text, such as making a word bold. */
    public static final Mapping IDENTITY = of(List.of(new Stretch(START, Stretch.END, START)));

    /** Which of its two neighbouring characters a position stays with when text is inserted between them. */
    public enum Side {
        /** The position stays with the character before it, so text that is inserted there comes after it. */
        BEFORE,
        /** The position stays with the character after it, so text that is inserted there comes before it. */
        AFTER
    }

    private final List<Stretch> stretches;
    private volatile @Nullable Mapping inverse;

    /**
     * The stretches are in reading order. Those that continue one another are joined, so equal mappings have equal
     * lists.
     */
    private Mapping(List<Stretch> ordered) {
        List<Stretch> joined = new ArrayList<>(ordered.size());
        for (Stretch next : ordered) {
            int last = joined.size() - 1;
            if (last >= 0
                    && joined.get(last).end().equals(next.from())
                    && joined.get(last).targetEnd().equals(next.target())) {
                joined.set(
                        last,
                        new Stretch(
                                joined.get(last).from(),
                                next.end(),
                                joined.get(last).target()));
            } else {
                joined.add(next);
            }
        }
        stretches = List.copyOf(joined);
    }

    /**
     * The mapping that keeps these stretches, which may come in any order.
     *
     * @throws IllegalArgumentException if two of them overlap, before or after the change
     */
    public static Mapping of(List<Stretch> kept) {
        List<Stretch> ordered = new ArrayList<>(kept);
        ordered.removeIf(stretch -> stretch.from().equals(stretch.end()));
        sortApart(ordered, Stretch::target, Stretch::targetEnd);
        sortApart(ordered, Stretch::from, Stretch::end);
        return new Mapping(ordered);
    }

    private static void sortApart(
            List<Stretch> all, Function<Stretch, Position> start, Function<Stretch, Position> end) {
        all.sort(Comparator.comparing(start));
        for (int i = 1; i < all.size(); i++) {
            if (end.apply(all.get(i - 1)).compareTo(start.apply(all.get(i))) > 0) {
                throw new IllegalArgumentException(all.get(i - 1) + " overlaps " + all.get(i));
            }
        }
    }

    /**
     * The mapping of a change that replaces what lies from {@code from} up to {@code oldEnd} by something that ends at
     * {@code newEnd}.
     */
    public static Mapping splice(Position from, Position oldEnd, Position newEnd) {
        return of(List.of(new Stretch(START, from, START), new Stretch(oldEnd, Stretch.END, newEnd)));
    }

    /** What the change kept, in the reading order of the document before it. */
    public List<Stretch> stretches() {
        return stretches;
    }

    /** Where the character at this position is after the change. The result is empty if the change deleted it. */
    public Optional<Position> follow(Position character) {
        int index = firstEndingAfter(character);
        return holds(index, character) ? Optional.of(stretches.get(index).map(character)) : Optional.empty();
    }

    /**
     * Where a position is after the change. It stays beside the character on the given side. If that one was deleted,
     * it stays beside the other, and if both were, it goes to where they were. At the start of a field there is no
     * character before it, and {@link Side#BEFORE} keeps it at the start of the field's text.
     */
    public Position map(Position position, Side side) {
        int next = firstEndingAfter(position);
        boolean keepsAfter = holds(next, position);
        if (keepsAfter && (side == Side.AFTER || !stretches.get(next).from().equals(position))) {
            return stretches.get(next).map(position);
        }
        if (position.offset() > 0 && next > 0 && stretches.get(next - 1).end().equals(position)) {
            return stretches.get(next - 1).targetEnd();
        }
        if (keepsAfter) {
            Position target = stretches.get(next).target();
            return position.offset() > 0 ? target : later(target.at(0), invert().endBefore(target));
        }
        if (side == Side.AFTER && next < stretches.size()) {
            return stretches.get(next).target();
        }
        return next > 0 ? stretches.get(next - 1).targetEnd() : START;
    }

    /**
     * What the change has left of a range. Text that was inserted inside the range becomes part of it, and text at its
     * ends does not. There are several results if parts of it were moved apart, and none if all of it was deleted.
     */
    public List<TextSelection> map(TextSelection range) {
        List<TextSelection> parts = new ArrayList<>();
        for (Stretch kept : within(range.from(), range.to())) {
            int last = parts.size() - 1;
            if (last >= 0
                    && invert().endBefore(kept.target()).equals(parts.get(last).to())) {
                parts.set(last, new TextSelection(parts.get(last).from(), kept.targetEnd()));
            } else {
                parts.add(new TextSelection(kept.target(), kept.targetEnd()));
            }
        }
        return List.copyOf(parts);
    }

    /** The mapping of the opposite change, such as the undoing of this one. */
    public Mapping invert() {
        Mapping known = inverse;
        if (known == null) {
            known = new Mapping(stretches.stream()
                    .map(Stretch::invert)
                    .sorted(Comparator.comparing(Stretch::from))
                    .toList());
            inverse = known;
        }
        return known;
    }

    /** The mapping of this change followed by another. It keeps the characters that both keep. */
    public Mapping then(Mapping next) {
        List<Stretch> kept = new ArrayList<>();
        for (Stretch first : stretches) {
            for (Stretch second : next.within(first.target(), first.targetEnd())) {
                kept.add(new Stretch(first.mapBack(second.from()), first.mapBack(second.end()), second.target()));
            }
        }
        return new Mapping(kept);
    }

    /** The stretches between two positions of the old document, cut to fit. */
    private List<Stretch> within(Position from, Position to) {
        List<Stretch> cut = new ArrayList<>();
        for (int i = firstEndingAfter(from); i < stretches.size(); i++) {
            Stretch stretch = stretches.get(i);
            Position start = later(from, stretch.from());
            if (start.compareTo(to) >= 0) {
                break;
            }
            cut.add(new Stretch(start, stretch.end().compareTo(to) < 0 ? stretch.end() : to, stretch.map(start)));
        }
        return cut;
    }

    /** The end of the last stretch that lies wholly before the position. */
    private Position endBefore(Position position) {
        int index = firstEndingAfter(position);
        return index > 0 ? stretches.get(index - 1).end() : START;
    }

    private boolean holds(int index, Position character) {
        return index < stretches.size() && stretches.get(index).from().compareTo(character) <= 0;
    }

    private int firstEndingAfter(Position position) {
        int low = 0;
        int high = stretches.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (stretches.get(middle).end().compareTo(position) > 0) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static Position later(Position one, Position other) {
        return one.compareTo(other) >= 0 ? one : other;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mapping mapping && stretches.equals(mapping.stretches);
    }

    @Override
    public int hashCode() {
        return stretches.hashCode();
    }

    @Override
    public String toString() {
        return stretches.toString();
    }
}
