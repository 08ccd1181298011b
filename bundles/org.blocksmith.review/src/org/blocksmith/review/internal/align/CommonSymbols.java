package org.blocksmith.review.internal.align;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Pairs equal symbols of two sequences without crossing. Short stretches are compared exactly. That takes quadratic time, so longer
 * ones are first cut at the symbols, or the runs of symbols, that both have just once. The platform's differencer is not used because
 * it has no such bound, and because among repeated words it may see a deletion and an insertion where one word was replaced.
 */
public final class CommonSymbols {
    /** The largest table of an exact comparison. */
    private static final int CELLS = 250_000;

    /** How often a stretch is cut again. */
    private static final int DEPTH = 12;

    /** The lengths of the runs that are tried as landmarks. */
    private static final int[] RUNS = {1, 3, 9, 27};

    private static final int SKIP_COST = 2;
    private static final int REPLACE_COST = 3;

    private final int[] old;
    private final int[] now;
    private final int[] partners;

    private CommonSymbols(int[] old, int[] now) {
        this.old = old;
        this.now = now;
        partners = new int[old.length];
        Arrays.fill(partners, -1);
    }

    /** For each old symbol, the index of its partner, or -1. */
    public static int[] match(int[] old, int[] now) {
        CommonSymbols search = new CommonSymbols(old, now);
        search.match(new Gap(0, old.length, 0, now.length), DEPTH);
        return search.partners;
    }

    private void match(Gap whole, int depth) {
        Gap gap = withoutCommonEnds(whole);
        if (gap.cells() == 0) {
            return;
        }
        if (gap.cells() <= CELLS) {
            matchExactly(gap);
            return;
        }
        for (int i = 0; i < RUNS.length && depth > 0; i++) {
            if (cutAtLandmarks(gap, RUNS[i], depth)) {
                return;
            }
        }
    }

    private Gap withoutCommonEnds(Gap gap) {
        int shorter = Math.min(gap.oldSize(), gap.newSize());
        int head = 0;
        for (; head < shorter && old[gap.oldFrom() + head] == now[gap.newFrom() + head]; head++) {
            partners[gap.oldFrom() + head] = gap.newFrom() + head;
        }
        int tail = 0;
        for (; head + tail < shorter && old[gap.oldTo() - tail - 1] == now[gap.newTo() - tail - 1]; tail++) {
            partners[gap.oldTo() - tail - 1] = gap.newTo() - tail - 1;
        }
        return new Gap(gap.oldFrom() + head, gap.oldTo() - tail, gap.newFrom() + head, gap.newTo() - tail);
    }

    private void matchExactly(Gap gap) {
        int width = gap.newSize() + 1;
        int[] costs = new int[(gap.oldSize() + 1) * width];
        for (int i = gap.oldSize(); i >= 0; i--) {
            for (int j = gap.newSize(); j >= 0; j--) {
                int at = i * width + j;
                costs[at] = i == gap.oldSize() || j == gap.newSize()
                        ? SKIP_COST * (gap.oldSize() - i + gap.newSize() - j)
                        : old[gap.oldFrom() + i] == now[gap.newFrom() + j]
                                ? costs[at + width + 1]
                                : Math.min(
                                        costs[at + width + 1] + REPLACE_COST,
                                        Math.min(costs[at + width], costs[at + 1]) + SKIP_COST);
            }
        }
        int i = 0;
        int j = 0;
        while (i < gap.oldSize() && j < gap.newSize()) {
            int at = i * width + j;
            if (old[gap.oldFrom() + i] == now[gap.newFrom() + j]) {
                partners[gap.oldFrom() + i++] = gap.newFrom() + j++;
            } else if (costs[at] == costs[at + width + 1] + REPLACE_COST) {
                i++;
                j++;
            } else if (costs[at] == costs[at + width] + SKIP_COST) {
                i++;
            } else {
                j++;
            }
        }
    }

    private boolean cutAtLandmarks(Gap gap, int run, int depth) {
        Map<Long, Integer> inOld = singleRuns(old, gap.oldFrom(), gap.oldTo(), run);
        int[] landmarks = new int[gap.oldSize()];
        Arrays.fill(landmarks, -1);
        singleRuns(now, gap.newFrom(), gap.newTo(), run).forEach((key, target) -> {
            int source = inOld.getOrDefault(key, -1);
            if (source >= 0 && target >= 0 && old[source] == now[target]) {
                landmarks[source - gap.oldFrom()] = target;
            }
        });
        BitSet kept = RisingRun.of(landmarks);
        if (kept.isEmpty()) {
            return false;
        }
        int oldFrom = gap.oldFrom();
        int newFrom = gap.newFrom();
        for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
            match(new Gap(oldFrom, gap.oldFrom() + i, newFrom, landmarks[i]), depth - 1);
            partners[gap.oldFrom() + i] = landmarks[i];
            oldFrom = gap.oldFrom() + i + 1;
            newFrom = landmarks[i] + 1;
        }
        match(new Gap(oldFrom, gap.oldTo(), newFrom, gap.newTo()), depth - 1);
        return true;
    }

    /** Where each run of symbols begins. One that occurs several times has -1. */
    private static Map<Long, Integer> singleRuns(int[] symbols, int from, int to, int run) {
        Map<Long, Integer> starts = new HashMap<>();
        for (int start = from; start + run <= to; start++) {
            long key = 0;
            for (int i = start; i < start + run; i++) {
                key = key * 1_000_003 + symbols[i];
            }
            starts.merge(key, start, (first, second) -> -1);
        }
        return starts;
    }
}
