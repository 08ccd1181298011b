package org.blocksmith.editing.internal.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Finds which items of an old list are which of a new one, in linear time, even if they moved. Two items are paired if
 * no other item has their key. From there, and from the ends of the lists, neighbours are paired for as long as they
 * are alike.
 */
final class Pairing<T> {
    private static final int NONE = -1;

    private final List<T> before;
    private final List<T> after;
    private final BiPredicate<T, T> alike;
    private final int[] forward;
    private final int[] backward;

    /**
     * A pair with the unpaired items that follow it in either list, which are likely to have become one another. The
     * first segment has the items before the first pair instead. Each end is exclusive.
     */
    record Segment(boolean startsWithPair, int oldFrom, int oldEnd, int newFrom, int newEnd) {
        Segment withoutPair() {
            return startsWithPair ? new Segment(false, oldFrom + 1, oldEnd, newFrom + 1, newEnd) : this;
        }

        boolean isEmpty() {
            return oldFrom == oldEnd && newFrom == newEnd;
        }

        boolean hasBothSides() {
            return oldFrom < oldEnd && newFrom < newEnd;
        }
    }

    Pairing(List<T> before, List<T> after, BiPredicate<T, T> alike) {
        this.before = before;
        this.after = after;
        this.alike = alike;
        forward = new int[before.size()];
        backward = new int[after.size()];
        Arrays.fill(forward, NONE);
        Arrays.fill(backward, NONE);
    }

    /** Pairs further items by equal keys. */
    Pairing<T> byKey(Function<T, Object> key) {
        return pairUnique(key, HashMap::new);
    }

    /** Pairs further items whose key is the very same object. */
    Pairing<T> bySameKey(Function<T, Object> key) {
        return pairUnique(key, IdentityHashMap::new);
    }

    private Pairing<T> pairUnique(Function<T, Object> key, Supplier<Map<Object, Integer>> maps) {
        Map<Object, Integer> old = indexUnpaired(before, forward, key, maps.get());
        if (!old.isEmpty()) {
            indexUnpaired(after, backward, key, maps.get()).forEach((value, now) -> {
                int was = old.getOrDefault(value, NONE);
                if (was != NONE && now != NONE) {
                    pair(was, now);
                }
            });
        }
        for (int was = 0; was < before.size(); was++) {
            if (was == 0 || forward[was - 1] != NONE) {
                pairIfAlike(was, was == 0 ? 0 : forward[was - 1] + 1);
            }
        }
        for (int was = before.size() - 1; was >= 0; was--) {
            if (was == before.size() - 1 || forward[was + 1] != NONE) {
                pairIfAlike(was, (was == before.size() - 1 ? after.size() : forward[was + 1]) - 1);
            }
        }
        return this;
    }

    /** A key that several items share gets no index. */
    private Map<Object, Integer> indexUnpaired(
            List<T> items, int[] partners, Function<T, Object> key, Map<Object, Integer> index) {
        for (int i = 0; i < items.size(); i++) {
            if (partners[i] == NONE) {
                index.merge(key.apply(items.get(i)), i, (first, second) -> NONE);
            }
        }
        return index;
    }

    private void pairIfAlike(int was, int now) {
        if (now >= 0
                && now < after.size()
                && forward[was] == NONE
                && backward[now] == NONE
                && alike.test(before.get(was), after.get(now))) {
            pair(was, now);
        }
    }

    private void pair(int was, int now) {
        forward[was] = now;
        backward[now] = was;
    }

    /** The segments in the order of the old list. Together they hold every item of both lists once. */
    List<Segment> segments() {
        List<Segment> segments = new ArrayList<>();
        segments.add(new Segment(false, 0, nextPaired(forward, 0), 0, nextPaired(backward, 0)));
        for (int was = 0; was < forward.length; was++) {
            int now = forward[was];
            if (now != NONE) {
                segments.add(new Segment(true, was, nextPaired(forward, was + 1), now, nextPaired(backward, now + 1)));
            }
        }
        return segments;
    }

    private static int nextPaired(int[] partners, int from) {
        int index = from;
        while (index < partners.length && partners[index] == NONE) {
            index++;
        }
        return index;
    }
}
