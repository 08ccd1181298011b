package org.blocksmith.format.pdf.internal.file;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers the results that were used last, so that a cache does not grow with the document. */
public final class RecentValues<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final int capacity;

    public RecentValues(int capacity) {
        this.capacity = capacity;
    }

    public V get(K key, Supplier<V> compute) {
        V value = values.computeIfAbsent(key, unknown -> compute.get());
        if (values.size() > capacity) {
            values.remove(values.keySet().iterator().next());
        }
        return value;
    }
}
