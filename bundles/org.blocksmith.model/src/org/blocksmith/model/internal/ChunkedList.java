package org.blocksmith.model.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** An unchanging list in chunks. A changed copy shares every chunk that the change did not reach. */
public final class ChunkedList<T> extends AbstractList<T> implements RandomAccess {
    private static final int CHUNK = 256;

    private final List<List<T>> chunks;
    /** The index of each chunk's first item, then the size. */
    private final int[] starts;

    private ChunkedList(List<List<T>> chunks) {
        this.chunks = chunks;
        starts = new int[chunks.size() + 1];
        for (int i = 0; i < chunks.size(); i++) {
            starts[i + 1] = starts[i] + chunks.get(i).size();
        }
    }

    public static <T> ChunkedList<T> of(List<T> items) {
        return new ChunkedList<>(split(items));
    }

    private static <T> List<List<T>> split(List<T> items) {
        int count = (items.size() + CHUNK - 1) / CHUNK;
        List<List<T>> chunks = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            chunks.add(List.copyOf(
                    items.subList((int) (i * items.size() / count), (int) ((i + 1) * items.size() / count))));
        }
        return chunks;
    }

    /** A copy with the items from {@code from} up to {@code to} replaced. */
    public ChunkedList<T> splice(int from, int to, List<T> inserted) {
        Objects.checkFromToIndex(from, to, size());
        if (isEmpty()) {
            return of(inserted);
        }
        int first = chunkOf(Math.min(from, size() - 1));
        int last = Math.max(first, chunkOf(Math.max(0, to - 1)));
        List<T> middle = new ArrayList<>(chunks.get(first).subList(0, from - starts[first]));
        middle.addAll(inserted);
        middle.addAll(
                chunks.get(last).subList(to - starts[last], chunks.get(last).size()));
        List<List<T>> result = new ArrayList<>(chunks.size() + 1);
        result.addAll(chunks.subList(0, first));
        result.addAll(split(middle));
        result.addAll(chunks.subList(last + 1, chunks.size()));
        return new ChunkedList<>(result);
    }

    private int chunkOf(int index) {
        int found = Arrays.binarySearch(starts, index);
        return found >= 0 ? found : -found - 2;
    }

    @Override
    public T get(int index) {
        int chunk = chunkOf(Objects.checkIndex(index, size()));
        return chunks.get(chunk).get(index - starts[chunk]);
    }

    @Override
    public int size() {
        return starts[chunks.size()];
    }
}
