package org.blocksmith.tools.internal.shared;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Step;

/** Where the markers of a {@link BlockTree} stand, and which of them belong together. It never changes. */
final class MarkerIndex {
    static final MarkerIndex NONE = new MarkerIndex(new int[0], Document.of(List.of()));

    private final int[] indexes;
    private final int[] heads;
    private final int[] ends;
    private final int[] nexts;
    private final int[] slotsAfter;

    /** @throws IllegalStateException if the markers do not nest, which means that a command has a fault */
    private MarkerIndex(int[] indexes, Document document) {
        this.indexes = indexes;
        heads = new int[indexes.length];
        ends = new int[indexes.length];
        nexts = new int[indexes.length];
        slotsAfter = new int[indexes.length];
        Deque<List<Integer>> open = new ArrayDeque<>();
        for (int i = 0; i < indexes.length; i++) {
            Block marker = document.block(indexes[i]);
            if (Markers.isSlot(marker)
                    && (open.isEmpty()
                            || !Markers.owner(marker)
                                    .equals(Markers.owner(document.block(
                                            indexes[open.element().get(0)]))))) {
                open.push(new ArrayList<>());
            }
            if (open.isEmpty()) {
                throw new IllegalStateException("A container ends at " + indexes[i] + " that has not begun");
            }
            open.element().add(i);
            if (!Markers.isSlot(marker)) {
                link(open.pop());
            }
            slotsAfter[i] = open.isEmpty()
                    ? BlockTree.TOP
                    : indexes[open.element().get(open.element().size() - 1)];
        }
        if (!open.isEmpty()) {
            throw new IllegalStateException("A container has no end");
        }
    }

    private void link(List<Integer> container) {
        int last = container.size() - 1;
        for (int i = 0; i <= last; i++) {
            heads[container.get(i)] = indexes[container.get(0)] - 1;
            ends[container.get(i)] = indexes[container.get(last)];
            nexts[container.get(i)] = indexes[container.get(Math.min(last, i + 1))];
        }
    }

    static MarkerIndex of(Document document) {
        return new MarkerIndex(find(document.blocks(), 0).toArray(), document);
    }

    private static IntStream find(List<Block> blocks, int offset) {
        IntStream.Builder found = IntStream.builder();
        int index = offset;
        for (Block block : blocks) {
            if (Markers.isMarker(block)) {
                found.add(index);
            }
            index++;
        }
        return found.build();
    }

    /** The index for the document that the step has made. Typing leaves it as it is. */
    MarkerIndex after(Step step, Document document) {
        if (!(step instanceof Step.Replace replace)) {
            return count() == 0
                    ? this
                    : new MarkerIndex(all().map(step::map).sorted().toArray(), document);
        }
        int first = firstFrom(replace.index());
        int rest = firstFrom(replace.index() + replace.removed().size());
        int growth = replace.inserted().size() - replace.removed().size();
        int[] inserted = find(replace.inserted(), replace.index()).toArray();
        if (first == rest && inserted.length == 0 && (growth == 0 || rest == count())) {
            return this;
        }
        return new MarkerIndex(
                IntStream.concat(
                                IntStream.concat(Arrays.stream(indexes, 0, first), IntStream.of(inserted)),
                                Arrays.stream(indexes, rest, count()).map(index -> index + growth))
                        .toArray(),
                document);
    }

    private int firstFrom(int index) {
        int found = Arrays.binarySearch(indexes, index);
        return found >= 0 ? found : -found - 1;
    }

    int count() {
        return indexes.length;
    }

    IntStream all() {
        return IntStream.of(indexes);
    }

    boolean contains(int index) {
        return Arrays.binarySearch(indexes, index) >= 0;
    }

    int head(int marker) {
        return heads[firstFrom(marker)];
    }

    int end(int marker) {
        return ends[firstFrom(marker)];
    }

    /** The following marker of the same container. */
    int next(int marker) {
        return nexts[firstFrom(marker)];
    }

    /** The slot that is open right after the index. */
    int slotAfter(int index) {
        int before = firstFrom(index + 1) - 1;
        return before < 0 ? BlockTree.TOP : slotsAfter[before];
    }
}
