package org.blocksmith.review.internal.align;

import java.util.BitSet;

/** Finds the most pairs that keep their order. All other pairs count as moved. */
public final class RisingRun {
    private RisingRun() {}

    /** The indexes of a longest rising subsequence of the values. Negative values are passed over. */
    public static BitSet of(int[] values) {
        int[] ends = new int[values.length];
        int[] previous = new int[values.length];
        int length = 0;
        for (int index = 0; index < values.length; index++) {
            if (values[index] < 0) {
                continue;
            }
            int low = length > 0 && values[ends[length - 1]] < values[index] ? length : 0;
            int high = length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (values[ends[middle]] < values[index]) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            previous[index] = low == 0 ? -1 : ends[low - 1];
            ends[low] = index;
            length = Math.max(length, low + 1);
        }
        BitSet run = new BitSet(values.length);
        for (int index = length == 0 ? -1 : ends[length - 1]; index >= 0; index = previous[index]) {
            run.set(index);
        }
        return run;
    }
}
