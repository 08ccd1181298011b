package org.blocksmith.live.internal.yjs;

import org.blocksmith.model.InputException;

/**
 * An update that was read to its end, and found to be as Yjs writes them.
 *
 * @param items how many stretches of content and of deletions it has
 * @param values how many plain values are within those
 */
public record CheckedUpdate(byte[] bytes, long items, long values) {
    private static final int BYTES_PER_ITEM = 1200;
    private static final int BYTES_PER_VALUE = 150;

    /** Yjs changes the document while it still reads, so it must never see an update that it would give up on. */
    public static CheckedUpdate of(byte[] update) throws InputException {
        return new UpdateCheck(update).run();
    }

    /** A rough measure of the memory that the update takes once it is applied. */
    public long memory() {
        return items * BYTES_PER_ITEM + values * BYTES_PER_VALUE + 3L * bytes.length;
    }
}
