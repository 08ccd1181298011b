package org.blocksmith.model;

import java.util.List;

/**
 * One change to a document. Applying a step and then its inverse gives the document back.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public sealed interface Step {

    /**
     * The document after this step.
     *
     * @throws IllegalArgumentException if the step was made for another document
     */
    Document apply(Document document);

    /** The step that takes this one back. */
    Step invert();

    /**
     * The index that a block has after this step, or -1 if the step removes it. To follow text, use a {@link Mapping}.
     */
    int map(int block);

    /** Inserts, removes or changes blocks. A block whose id is on both sides is changed. */
    record Replace(int index, List<Block> removed, List<Block> inserted) implements Step {
        public Replace {
            removed = List.copyOf(removed);
            inserted = List.copyOf(inserted);
        }

        @Override
        public Document apply(Document document) {
            int end = index + removed.size();
            if (index < 0
                    || end > document.size()
                    || !document.blocks().subList(index, end).equals(removed)) {
                throw new IllegalArgumentException("The step does not fit the document at block " + index);
            }
            return document.replace(index, end, inserted);
        }

        @Override
        public Step invert() {
            return new Replace(index, inserted, removed);
        }

        @Override
        public int map(int block) {
            if (block < index) {
                return block;
            }
            if (block >= index + removed.size()) {
                return block + inserted.size() - removed.size();
            }
            String id = removed.get(block - index).id();
            for (int i = 0; i < inserted.size(); i++) {
                int candidate = (block - index + i) % inserted.size();
                if (inserted.get(candidate).id().equals(id)) {
                    return index + candidate;
                }
            }
            return -1;
        }
    }

    /** Moves {@code count} neighbouring blocks, so that the one at {@code from} ends at {@code to}. */
    record Move(int from, int to, int count) implements Step {
        @Override
        public Document apply(Document document) {
            if (count < 0 || Math.min(from, to) < 0 || Math.max(from, to) + count > document.size()) {
                throw new IllegalArgumentException("Cannot move " + count + " blocks from " + from + " to " + to);
            }
            List<Block> moved = document.blocks().subList(from, from + count);
            return document.replace(from, from + count, List.of()).replace(to, to, moved);
        }

        @Override
        public Step invert() {
            return new Move(to, from, count);
        }

        @Override
        public int map(int block) {
            if (block >= from && block < from + count) {
                return block - from + to;
            }
            int without = block < from ? block : block - count;
            return without < to ? without : without + count;
        }
    }
}
