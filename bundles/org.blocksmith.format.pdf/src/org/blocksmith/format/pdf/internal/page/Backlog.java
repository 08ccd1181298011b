package org.blocksmith.format.pdf.internal.page;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Things of the galley that are on no page yet. Two long columns arrive all at once, so those further down than the page that is
 * being cut wait in a queue, where they cost that page nothing.
 */
final class Backlog<T> {
    private record Entry<T>(long order, double top, T thing) {}

    private final ToDoubleFunction<T> top;
    private final PriorityQueue<Entry<T>> far = new PriorityQueue<>(Comparator.comparingDouble(Entry::top));
    private final Map<Long, T> near = new TreeMap<>();
    private long count;

    Backlog(ToDoubleFunction<T> top) {
        this.top = top;
    }

    void addAll(List<T> things) {
        things.forEach(thing -> far.add(new Entry<>(count++, top.applyAsDouble(thing), thing)));
    }

    boolean isEmpty() {
        return far.isEmpty() && near.isEmpty();
    }

    /** Those that begin above the height, in the order in which they came. */
    List<T> above(double y) {
        while (!far.isEmpty() && far.element().top() < y) {
            Entry<T> entry = far.remove();
            near.put(entry.order(), entry.thing());
        }
        return near.values().stream()
                .filter(thing -> top.applyAsDouble(thing) < y)
                .toList();
    }

    /** The first top from this height on; infinite if there is none. */
    double firstTop(double from) {
        above(from);
        double first = near.values().stream()
                .mapToDouble(top)
                .filter(y -> y >= from)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return far.isEmpty() ? first : Math.min(first, far.element().top());
    }

    /** Looks only at those that {@link #above} has come to. */
    void removeIf(Predicate<T> done) {
        near.values().removeIf(done);
    }

    void remove(List<T> things) {
        Set<T> done = Collections.newSetFromMap(new IdentityHashMap<>());
        done.addAll(things);
        removeIf(done::contains);
    }
}
