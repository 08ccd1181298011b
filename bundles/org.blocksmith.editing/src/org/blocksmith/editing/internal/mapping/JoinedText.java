package org.blocksmith.editing.internal.mapping;

import java.util.BitSet;
import java.util.List;
import org.blocksmith.model.Position;

/**
 * The texts of several passages as one string, with nothing between them. Splitting or joining fields leaves it the
 * same.
 */
final class JoinedText {
    private final List<Passage> passages;
    private final String text;

    /** Where each passage ends in the string. */
    private final int[] ends;

    private final BitSet seams = new BitSet();

    JoinedText(List<Passage> passages) {
        this.passages = passages;
        ends = new int[passages.size()];
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < ends.length; i++) {
            ends[i] = all.append(passages.get(i).text()).length();
            seams.set(ends[i]);
        }
        text = all.toString();
    }

    String text() {
        return text;
    }

    List<Passage> passages() {
        return passages;
    }

    int end(int passage) {
        return ends[passage];
    }

    /** Whether a passage ends at this offset. */
    boolean hasSeamAt(int offset) {
        return seams.get(offset);
    }

    /** The index of the first passage that ends at or after the offset, or the number of passages if none does. */
    int firstEndingFrom(int offset) {
        // Empty passages share their end, and a library's binary search may find any of them.
        int low = 0;
        int high = ends.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ends[middle] >= offset) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The position of the character at the offset. */
    Position positionOf(int offset) {
        int passage = firstEndingFrom(offset + 1);
        return passages.get(passage).at(offset - (passage == 0 ? 0 : ends[passage - 1]));
    }

    /** How many characters from the offset on lie in one passage. */
    int restOfPassage(int offset) {
        return ends[firstEndingFrom(offset + 1)] - offset;
    }
}
