package org.blocksmith.review.internal.compare;

import java.util.stream.IntStream;
import org.blocksmith.review.internal.align.Alignment;

/** Takes over that one item, row or column was added, removed or moved. */
final class Rearrangement {
    private Rearrangement() {}

    /**
     * The old list with one member where the new list has it. The result has the old indexes, and -1 for a member that is new.
     *
     * @param old the member's index in the old list, or -1
     * @param now its index in the new list, or -1
     */
    static int[] of(Alignment alignment, int old, int now) {
        int place = now < 0 ? -1 : alignment.oldPlaceOf(now);
        IntStream.Builder order = IntStream.builder();
        for (int index = 0; index <= alignment.oldSize(); index++) {
            if (index == place) {
                order.add(old);
            }
            if (index != old && index < alignment.oldSize()) {
                order.add(index);
            }
        }
        return order.build().toArray();
    }
}
