package org.blocksmith.live.internal.blocks;

import java.util.HashMap;
import java.util.Map;
import org.blocksmith.model.Document;

/**
 * Finds blocks by id. Each writer's next change is usually where their last one was. So it looks first where it last saw the block,
 * and for a new one, near the last that it found.
 */
final class BlockFinder {
    private static final int MOST_REMEMBERED = 1000;

    private final Map<String, Integer> lastSeen = new HashMap<>();
    private int last;

    /** The block's index, or -1. */
    int indexOf(Document document, String id) {
        int start = Math.min(lastSeen.getOrDefault(id, last), document.size());
        for (int distance = 0; distance <= Math.max(start, document.size() - start); distance++) {
            if (isAt(document, start + distance, id) || isAt(document, start - distance, id)) {
                if (lastSeen.size() == MOST_REMEMBERED) {
                    lastSeen.clear();
                }
                lastSeen.put(id, last);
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
