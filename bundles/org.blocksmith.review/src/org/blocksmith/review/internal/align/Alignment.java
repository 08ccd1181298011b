package org.blocksmith.review.internal.align;

import java.util.BitSet;
import java.util.List;

/** Which members of an old list are which of a new one, and which of those have kept their order. */
public final class Alignment {
    private final int[] forward;
    private final int[] backward;
    private final BitSet inPlace;

    Alignment(int[] forward, int[] backward, BitSet inPlace) {
        this.forward = forward;
        this.backward = backward;
        this.inPlace = inPlace;
    }

    /** Pairs the members by id, then by equal content, and then by similarity. */
    public static <T> Alignment of(List<T> old, List<T> now, Likeness<T> likeness) {
        return new Aligner<>(old, now, likeness).align();
    }

    /** The same pairs, of which those with these old indexes count as not moved. */
    public Alignment withInPlace(BitSet oldIndexes) {
        return new Alignment(forward, backward, oldIndexes);
    }

    public int oldSize() {
        return forward.length;
    }

    public int newSize() {
        return backward.length;
    }

    /** The new index of an old member, or -1 if it was removed. */
    public int newIndex(int old) {
        return forward[old];
    }

    /** The old index of a new member, or -1 if it was added. */
    public int oldIndex(int now) {
        return backward[now];
    }

    /** Whether the old member is still there, and was not moved. */
    public boolean isInPlace(int old) {
        return old >= 0 && inPlace.get(old);
    }

    /** The alignment of the opposite change, for a list whose pairs in place do not cross. */
    public Alignment inverted() {
        BitSet newIndexes = new BitSet();
        inPlace.stream().forEach(old -> newIndexes.set(forward[old]));
        return new Alignment(backward, forward, newIndexes);
    }

    /** Where a new member belongs in the old list: after the nearest one before it that was not moved. */
    public int oldPlaceOf(int now) {
        for (int before = now - 1; before >= 0; before--) {
            if (isInPlace(backward[before])) {
                return backward[before] + 1;
            }
        }
        return 0;
    }

    /** Is given the two indexes of a member, of which one is -1 if that list lacks it. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int old, int now);
    }

    /** Visits all members in the new order. Those that were removed come where they were. */
    public void forEach(Visitor visitor) {
        int old = 0;
        int now = 0;
        while (old < oldSize() || now < newSize()) {
            if (old < oldSize() && !isInPlace(old)) {
                if (forward[old] < 0) {
                    visitor.visit(old, -1);
                }
                old++;
            } else {
                old += isInPlace(backward[now]) ? 1 : 0;
                visitor.visit(backward[now], now);
                now++;
            }
        }
    }
}
