package org.blocksmith.formats.internal.markdown;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Pairs the blocks of an edited document with the passages of the file that they came from. */
final class Pairing {
    /**
     * Neighbouring blocks of the edited document, with the passages that they take the place of.
     *
     * @param from the index of the first block
     * @param first the index of the first passage, or -1 for new blocks
     * @param last the index of the last passage
     */
    record Pair(int from, int to, int first, int last) {
        boolean isNew() {
            return first < 0;
        }
    }

    private final List<Passage> passages;
    private final List<Block> blocks;
    private final Map<String, Integer> passageById = new HashMap<>();
    private final BitSet taken = new BitSet();

    private Pairing(List<Passage> passages, List<Block> blocks) {
        this.passages = passages;
        this.blocks = blocks;
        for (int index = 0; index < passages.size(); index++) {
            for (Block block : passages.get(index).blocks()) {
                passageById.put(block.id(), index);
            }
        }
    }

    /** The pairs, which cover all blocks in their order. No passage is in two. */
    static List<Pair> of(List<Passage> passages, List<Block> blocks, ConfiguredTools tools) {
        Pairing pairing = new Pairing(passages, blocks);
        List<Integer> starts = Passage.groupStarts(blocks, tools);
        List<Pair> pairs = new ArrayList<>();
        for (int group = 0; group + 1 < starts.size(); group++) {
            pairs.add(pairing.byId(starts.get(group), starts.get(group + 1)));
        }
        if (pairs.stream().anyMatch(Pair::isNew)) {
            pairing.pairByContent(pairs);
        }
        return pairing.withSplitsAndJoins(pairs);
    }

    private Pair byId(int from, int to) {
        int passage = blocks.subList(from, to).stream()
                .map(block -> passageById.getOrDefault(block.id(), -1))
                .filter(index -> index >= 0 && !taken.get(index))
                .findFirst()
                .orElse(-1);
        if (passage >= 0) {
            taken.set(passage);
        }
        return new Pair(from, to, passage, passage);
    }

    /** Blocks that were cut and pasted have new ids, and the content of a passage that is gone. */
    private void pairByContent(List<Pair> pairs) {
        Map<List<JsonObject>, Deque<Integer>> gone = new HashMap<>();
        for (int index = taken.nextClearBit(0); index < passages.size(); index = taken.nextClearBit(index + 1)) {
            gone.computeIfAbsent(content(passages.get(index).blocks()), key -> new ArrayDeque<>())
                    .add(index);
        }
        pairs.replaceAll(pair -> {
            Deque<Integer> same = pair.isNew() ? gone.get(content(blocks.subList(pair.from(), pair.to()))) : null;
            if (same == null || same.isEmpty()) {
                return pair;
            }
            int passage = same.remove();
            taken.set(passage);
            return new Pair(pair.from(), pair.to(), passage, passage);
        });
    }

    private static List<JsonObject> content(List<Block> blocks) {
        return blocks.stream().map(block -> block.toJson().without("id")).toList();
    }

    /** An edited passage may have been split into the new blocks after it, or joined with the passages that are gone after it. */
    private List<Pair> withSplitsAndJoins(List<Pair> pairs) {
        List<Pair> grown = new ArrayList<>();
        int index = 0;
        while (index < pairs.size()) {
            Pair pair = pairs.get(index++);
            if (pair.isNew()
                    || blocks.subList(pair.from(), pair.to())
                            .equals(passages.get(pair.first()).blocks())) {
                grown.add(pair);
                continue;
            }
            int to = pair.to();
            while (index < pairs.size() && pairs.get(index).isNew()) {
                to = pairs.get(index++).to();
            }
            int last = pair.last();
            while (last + 1 < passages.size()
                    && !taken.get(last + 1)
                    && !passages.get(last + 1).isDefinition()) {
                taken.set(++last);
            }
            grown.add(new Pair(pair.from(), to, pair.first(), last));
        }
        return grown;
    }
}
