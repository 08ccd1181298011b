package org.blocksmith.core.internal.viewport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.internal.shared.Markers;

/**
 * The height of every block: measured for those that were shown, estimated for the rest. It feeds the scroll bar. The heights are kept in
 * chunks with their sums, so that nothing here goes over all blocks. The blocks of a long document are not even estimated one by one
 * until their chunk is needed; until then they count as high as the average of a sample.
 */
public final class HeightIndex {
    private static final int CHUNK = 1024;
    private static final int SAMPLE = 128;

    /** One very long block in a sample must not make all others seem long. */
    private static final int MOST_SAMPLED_ROWS = 40;

    private static final int CHARACTERS_PER_ROW = 90;
    private static final int SHORTEST_TEXT = 12;

    private final List<Chunk> chunks = new ArrayList<>();

    /** The index of each chunk's first block, then the number of blocks. */
    private int[] starts = {0};

    private long total;
    private int rowHeight;

    private static final class Chunk {
        /** The blocks, for as long as they have no heights of their own. */
        List<Block> unread;

        int[] heights;
        long sum;

        Chunk(List<Block> unread, int[] heights, long sum) {
            this.unread = unread;
            this.heights = heights;
            this.sum = sum;
        }
    }

    /** The list must never change. */
    public void reset(List<Block> blocks, int newRowHeight) {
        rowHeight = newRowHeight;
        chunks.clear();
        starts = new int[] {0};
        total = 0;
        replace(0, 0, blocks);
    }

    public void apply(Step step) {
        if (step instanceof Step.Replace replace
                && (replace.removed().size() != replace.inserted().size()
                        || replace.inserted().stream().anyMatch(Markers::isMarker))) {
            replace(replace.index(), replace.removed().size(), replace.inserted());
        } else if (step instanceof Step.Move move) {
            int[] moved = copy(move.from(), move.from() + move.count());
            splice(move.from(), move.count(), new int[0], List.of());
            splice(move.to(), 0, moved, List.of());
        }
    }

    /** The first blocks are estimated at once, since they are mostly about to be shown. */
    private void replace(int index, int count, List<Block> blocks) {
        int read = Math.min(blocks.size(), CHUNK);
        splice(index, count, estimate(blocks.subList(0, read)), blocks.subList(read, blocks.size()));
    }

    /** Replaces some heights by known ones, which are followed by those of blocks that are still to be estimated. */
    private void splice(int index, int count, int[] known, List<Block> unread) {
        int first = chunkOf(index);
        int end = Math.min(chunks.size(), chunkOf(index + count) + 1);
        IntStream head = IntStream.concat(IntStream.of(copy(starts[first], index)), IntStream.of(known));
        int[] tail = copy(index + count, starts[end]);
        List<Chunk> replaced = chunks.subList(first, end);
        replaced.forEach(chunk -> total -= chunk.sum);
        replaced.clear();
        if (unread.isEmpty()) {
            addKnown(IntStream.concat(head, IntStream.of(tail)).toArray(), replaced);
        } else {
            addKnown(head.toArray(), replaced);
            addUnread(unread, replaced);
            addKnown(tail, replaced);
        }
        replaced.forEach(chunk -> total += chunk.sum);
        starts = new int[chunks.size() + 1];
        for (int i = 0; i < chunks.size(); i++) {
            starts[i + 1] = starts[i]
                    + chunks.get(i).heights.length
                    + chunks.get(i).unread.size();
        }
    }

    private static void addKnown(int[] heights, List<Chunk> into) {
        long count = (heights.length + CHUNK - 1) / CHUNK;
        for (long i = 0; i < count; i++) {
            int[] part = Arrays.copyOfRange(
                    heights, (int) (i * heights.length / count), (int) ((i + 1) * heights.length / count));
            into.add(new Chunk(List.of(), part, sum(part, 0, part.length)));
        }
    }

    private void addUnread(List<Block> blocks, List<Chunk> into) {
        long sampled = 0;
        for (long i = 0; i < SAMPLE; i++) {
            sampled +=
                    Math.min(estimate(blocks.get((int) (i * blocks.size() / SAMPLE))), MOST_SAMPLED_ROWS * rowHeight);
        }
        for (int from = 0; from < blocks.size(); from += CHUNK) {
            List<Block> part = blocks.subList(from, Math.min(blocks.size(), from + CHUNK));
            into.add(new Chunk(part, new int[0], Math.max(1, part.size() * sampled / SAMPLE)));
        }
    }

    private int[] estimate(List<Block> blocks) {
        int[] heights = new int[blocks.size()];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = estimate(blocks.get(i));
        }
        return heights;
    }

    private int estimate(Block block) {
        return Markers.isMarker(block) ? 0 : Math.max(1, rows(block.data())) * rowHeight + rowHeight / 2;
    }

    /**
     * Estimates the rows of text from the strings in the data, so that no tool has to be loaded. Short strings are
     * mostly settings, and do not count.
     */
    private static int rows(Json value) {
        if (value instanceof JsonString text) {
            return text.value().length() < SHORTEST_TEXT
                    ? 0
                    : 1 + Math.min(text.value().length(), 1 << 20) / CHARACTERS_PER_ROW;
        }
        int rows = 0;
        for (Json member : value instanceof JsonObject object
                ? object.values()
                : value.asArray().items()) {
            rows += rows(member);
        }
        return rows;
    }

    /** The chunk with the block. For the index after the last block, it is the last chunk. */
    private int chunkOf(int index) {
        int found = Arrays.binarySearch(starts, 0, chunks.size(), index);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** The chunk, with a height for each of its blocks. */
    private Chunk read(int number) {
        Chunk chunk = chunks.get(number);
        if (!chunk.unread.isEmpty()) {
            chunk.heights = estimate(chunk.unread);
            chunk.unread = List.of();
            total -= chunk.sum;
            chunk.sum = sum(chunk.heights, 0, chunk.heights.length);
            total += chunk.sum;
        }
        return chunk;
    }

    private int[] copy(int from, int to) {
        int[] heights = new int[to - from];
        for (int at = from, number = chunkOf(from); at < to; at = starts[++number]) {
            System.arraycopy(
                    read(number).heights,
                    at - starts[number],
                    heights,
                    at - from,
                    Math.min(to, starts[number + 1]) - at);
        }
        return heights;
    }

    private static long sum(int[] heights, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += heights[i];
        }
        return sum;
    }

    public void set(int index, int height) {
        int number = chunkOf(index);
        Chunk chunk = read(number);
        int growth = height - chunk.heights[index - starts[number]];
        chunk.heights[index - starts[number]] = height;
        chunk.sum += growth;
        total += growth;
    }

    public long total() {
        return total;
    }

    /** The height of the blocks from one index up to another. It stays the same until one of them is set or replaced. */
    public long sum(int from, int to) {
        long sum = 0;
        for (int at = from, number = from < to ? chunkOf(from) : 0; at < to; at = starts[++number]) {
            Chunk chunk = read(number);
            sum += at == starts[number] && to >= starts[number + 1]
                    ? chunk.sum
                    : sum(chunk.heights, at - starts[number], Math.min(to, starts[number + 1]) - starts[number]);
        }
        return sum;
    }

    /** How far the block is from the top. That may change when other blocks come to be estimated. */
    public long top(int index) {
        int own = chunkOf(index);
        long top = sum(starts[own], index);
        for (int number = 0; number < own; number++) {
            top += chunks.get(number).sum;
        }
        return top;
    }

    /** The block at a distance from the top. */
    public int indexAt(long y) {
        long bottom = 0;
        for (int number = 0; number < chunks.size(); number++) {
            if (y < bottom + chunks.get(number).sum) {
                int[] heights = read(number).heights;
                for (int i = 0; i < heights.length; i++) {
                    bottom += heights[i];
                    if (y < bottom) {
                        return starts[number] + i;
                    }
                }
            } else {
                bottom += chunks.get(number).sum;
            }
        }
        return starts[chunks.size()] - 1;
    }
}
