package org.blocksmith.live.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Step;

/** The blocks of an editor from one index up to another, and those that take their place. */
record Replacement(int from, int to, List<Block> blocks) {
    int growth() {
        return blocks.size() - (to - from);
    }

    /** The parts of this that change anything. Markers must stay balanced in each, so it is only divided if all blocks keep their places. */
    List<Replacement> narrowed(Document document) {
        if (growth() == 0
                && IntStream.range(from, to)
                        .allMatch(index -> document.block(index)
                                .id()
                                .equals(blocks.get(index - from).id()))) {
            return IntStream.range(from, to)
                    .filter(index -> !document.block(index).equals(blocks.get(index - from)))
                    .mapToObj(index -> new Replacement(index, index + 1, List.of(blocks.get(index - from))))
                    .toList();
        }
        int shorter = Math.min(blocks.size(), to - from);
        int head = 0;
        while (head < shorter && document.block(from + head).equals(blocks.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && document.block(to - 1 - tail).equals(blocks.get(blocks.size() - 1 - tail))) {
            tail++;
        }
        return List.of(new Replacement(from + head, to - tail, blocks.subList(head, blocks.size() - tail)));
    }

    /** The steps for replacements that are in reading order. Those that remove come first, so a block that moves is never there twice. */
    static List<Step> steps(List<Replacement> all, Document document) {
        List<Step> steps = new ArrayList<>();
        for (boolean removing : List.of(true, false)) {
            int shift = 0;
            for (Replacement next : all) {
                if (next.growth() < 0 == removing) {
                    steps.add(new Step.Replace(
                            next.from + shift, document.blocks().subList(next.from, next.to), next.blocks));
                }
                shift += next.growth() < 0 || !removing ? next.growth() : 0;
            }
        }
        return steps;
    }
}
