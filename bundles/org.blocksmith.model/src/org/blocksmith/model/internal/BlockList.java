package org.blocksmith.model.internal;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import org.blocksmith.model.Block;
import org.eclipse.jdt.annotation.Nullable;

/** An unchanging list of blocks, in chunks. A changed copy shares every chunk that the change did not reach. */
public final class BlockList extends AbstractList<Block> implements RandomAccess {
    private static final int CHUNK = 256;
    private static final Block[] NO_ITEMS = {};

    /** None is empty. */
    private final Block[][] chunks;
    /** The index of each chunk's first item, then the size. */
    private final int[] starts;

    private BlockList(Block[][] chunks, int[] starts) {
        this.chunks = chunks;
        this.starts = starts;
    }

    public static BlockList of(List<Block> items) {
        return items instanceof BlockList chunked
                ? chunked
                : new BlockList(new Block[0][], new int[1]).withChunks(0, 0, items.toArray(NO_ITEMS));
    }

    /** A copy with the items from {@code from} up to {@code to} replaced. */
    public BlockList splice(int from, int to, List<Block> inserted) {
        Objects.checkFromToIndex(from, to, size());
        if (to - from == size()) {
            return of(inserted);
        }
        int first = chunkOf(Math.min(from, size() - 1));
        int last = Math.max(first, chunkOf(Math.max(0, to - 1)));
        int head = from - starts[first];
        int tail = starts[last + 1] - to;
        Block[] middle = new Block[head + inserted.size() + tail];
        System.arraycopy(chunks[first], 0, middle, 0, head);
        System.arraycopy(inserted.toArray(NO_ITEMS), 0, middle, head, inserted.size());
        System.arraycopy(chunks[last], to - starts[last], middle, middle.length - tail, tail);
        return withChunks(first, last + 1, middle);
    }

    /** A copy in which the items take the place of the chunks from {@code from} up to {@code to}. */
    private BlockList withChunks(int from, int to, Block[] items) {
        for (Block item : items) {
            Objects.requireNonNull(item);
        }
        int count = (items.length + CHUNK - 1) / CHUNK;
        Block[][] newChunks = Arrays.copyOf(chunks, chunks.length - (to - from) + count);
        int[] newStarts = Arrays.copyOf(starts, newChunks.length + 1);
        for (int i = 0; i < count; i++) {
            int start = (int) ((long) i * items.length / count);
            newChunks[from + i] = Arrays.copyOfRange(items, start, (int) ((i + 1L) * items.length / count));
            newStarts[from + i] = starts[from] + start;
        }
        System.arraycopy(chunks, to, newChunks, from + count, chunks.length - to);
        int growth = items.length - (starts[to] - starts[from]);
        for (int i = to; i < starts.length; i++) {
            newStarts[i - to + from + count] = starts[i] + growth;
        }
        return new BlockList(newChunks, newStarts);
    }

    /** The chunks are of about one size until many edits have reached them, so the index mostly tells its chunk. */
    private int chunkOf(int index) {
        int guess = (int) ((long) index * chunks.length / size());
        if (starts[guess] <= index && index < starts[guess + 1]) {
            return guess;
        }
        int found = Arrays.binarySearch(starts, index);
        return found >= 0 ? found : -found - 2;
    }

    @Override
    public Block get(int index) {
        int chunk = chunkOf(Objects.checkIndex(index, size()));
        return chunks[chunk][index - starts[chunk]];
    }

    @Override
    public int size() {
        return starts[chunks.length];
    }

    @Override
    public Iterator<Block> iterator() {
        return new Iterator<>() {
            private Block[] chunk = NO_ITEMS;
            private int nextChunk;
            private int next;

            @Override
            public boolean hasNext() {
                return next < chunk.length || nextChunk < chunks.length;
            }

            @Override
            public Block next() {
                if (next == chunk.length) {
                    if (nextChunk == chunks.length) {
                        throw new NoSuchElementException();
                    }
                    chunk = chunks[nextChunk++];
                    next = 0;
                }
                return chunk[next++];
            }
        };
    }

    @Override
    public Spliterator<Block> spliterator() {
        return Spliterators.spliterator(iterator(), size(), Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof BlockList list)) {
            return super.equals(other);
        }
        if (!Arrays.equals(starts, list.starts)) {
            return size() == list.size() && super.equals(list);
        }
        for (int i = 0; i < chunks.length; i++) {
            if (!Arrays.equals(chunks[i], list.chunks[i])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }
}
