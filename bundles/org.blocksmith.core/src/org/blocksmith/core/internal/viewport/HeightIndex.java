package org.blocksmith.core.internal.viewport;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.internal.shared.Markers;

/** The height of every block: measured for those that were shown, estimated for the rest. It feeds the scroll bar. */
final class HeightIndex {
    private static final int CHARACTERS_PER_ROW = 90;
    private static final int SHORTEST_TEXT = 12;

    private int[] heights = new int[0];
    private int size;
    private long total;
    private int rowHeight;

    void reset(List<Block> blocks, int newRowHeight) {
        rowHeight = newRowHeight;
        size = 0;
        total = 0;
        replace(0, 0, blocks);
    }

    void apply(Step step) {
        if (step instanceof Step.Replace replace
                && (replace.removed().size() != replace.inserted().size()
                        || replace.inserted().stream().anyMatch(Markers::isMarker))) {
            replace(replace.index(), replace.removed().size(), replace.inserted());
        } else if (step instanceof Step.Move move) {
            int[] moved = Arrays.copyOfRange(heights, move.from(), move.from() + move.count());
            splice(move.from(), move.count(), new int[0]);
            splice(move.to(), 0, moved);
        }
    }

    private void replace(int index, int count, List<Block> blocks) {
        splice(
                index,
                count,
                blocks.stream()
                        .mapToInt(block -> Markers.isMarker(block)
                                ? 0
                                : Math.max(1, rows(block.data())) * rowHeight + rowHeight / 2)
                        .toArray());
    }

    private void splice(int index, int count, int[] inserted) {
        total += IntStream.of(inserted).asLongStream().sum() - sum(index, index + count);
        int newSize = size - count + inserted.length;
        if (newSize > heights.length) {
            heights = Arrays.copyOf(heights, newSize + newSize / 8 + 16);
        }
        System.arraycopy(heights, index + count, heights, index + inserted.length, size - index - count);
        System.arraycopy(inserted, 0, heights, index, inserted.length);
        size = newSize;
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

    void set(int index, int height) {
        total += height - heights[index];
        heights[index] = height;
    }

    long total() {
        return total;
    }

    long sum(int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += heights[i];
        }
        return sum;
    }

    int indexAt(long y) {
        long bottom = 0;
        for (int i = 0; i < size; i++) {
            bottom += heights[i];
            if (y < bottom) {
                return i;
            }
        }
        return size - 1;
    }
}
