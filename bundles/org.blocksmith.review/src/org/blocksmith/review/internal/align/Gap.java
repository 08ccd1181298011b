package org.blocksmith.review.internal.align;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** A stretch of an old list, and the stretch of a new one that stands in its place. Both ends are exclusive. */
public record Gap(int oldFrom, int oldTo, int newFrom, int newTo) {
    /** The stretches between the pairs that are kept, which do not cross. None is empty on both sides. */
    public static List<Gap> between(int[] partners, IntPredicate isKept, int newSize) {
        List<Gap> gaps = new ArrayList<>();
        int oldFrom = 0;
        int newFrom = 0;
        for (int old = 0; old <= partners.length; old++) {
            if (old == partners.length || isKept.test(old)) {
                int now = old == partners.length ? newSize : partners[old];
                if (old > oldFrom || now > newFrom) {
                    gaps.add(new Gap(oldFrom, old, newFrom, now));
                }
                oldFrom = old + 1;
                newFrom = now + 1;
            }
        }
        return gaps;
    }

    public int oldSize() {
        return oldTo - oldFrom;
    }

    public int newSize() {
        return newTo - newFrom;
    }

    long cells() {
        return (long) oldSize() * newSize();
    }
}
