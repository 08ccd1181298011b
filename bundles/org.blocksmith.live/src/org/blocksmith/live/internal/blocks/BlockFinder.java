package org.blocksmith.live.internal.blocks;

import org.blocksmith.model.Document;

/** Finds blocks by id. It looks first near the last one that it found, since that is where the next change usually is. */
final class BlockFinder {
    private int last;

    /** The block's index, or -1. */
    int indexOf(Document document, String id) {
        int start = Math.min(last, document.size());
        for (int distance = 0; distance <= Math.max(start, document.size() - start); distance++) {
            if (isAt(document, start + distance, id) || isAt(document, start - distance, id)) {
                return last;
            }
        }
        return -1;
    }

    private boolean isAt(Document document, int index, String id) {
        boolean found = index >= 0
                && index < document.size()
                && document.block(index).id().equals(id);
        last = found ? index : last;
        return found;
    }
}
