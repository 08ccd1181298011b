package org.blocksmith.live.internal.room;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.blocksmith.live.internal.yjs.CheckedUpdate;
import org.blocksmith.live.internal.yjs.SharedDoc;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;

/** Collects what arrives from others, and applies all that is waiting as one batch on the room's thread. */
final class Inbox {
    /** Hears of each update that was applied and brought something new. */
    final Listeners<byte[]> applied = new Listeners<>();

    /** Hears of each batch that changed the document or the peers. */
    final Listeners<Replica> batches = new Listeners<>();

    /** Hears why a batch was not applied. */
    final Listeners<IOException> refusals = new Listeners<>();

    private final Queue<CheckedUpdate> waiting = new ConcurrentLinkedQueue<>();
    private final RoomThread thread;
    private final Replica replica;

    Inbox(RoomThread thread, Replica replica) {
        this.thread = thread;
        this.replica = replica;
    }

    /** Checks an update, and queues it. Any thread may call this. */
    void add(byte[] update) throws InputException {
        if (update.length > RoomLimits.MESSAGE_BYTES) {
            throw tooLarge();
        }
        waiting.add(CheckedUpdate.of(update));
        deliverSoon();
    }

    static InputException tooLarge() {
        return new InputException(
                Labels.of(Inbox.class).get("data.large", RoomLimits.megabytes(RoomLimits.MESSAGE_BYTES)), 0);
    }

    void deliverSoon() {
        thread.execute(this::deliver);
    }

    void deliver() {
        List<CheckedUpdate> batch = new ArrayList<>();
        while (!waiting.isEmpty()) {
            batch.add(waiting.remove());
        }
        if (!replica.isUsable() || replica.isClosing()) {
            return;
        }
        try {
            boolean isChanged = !batch.isEmpty() && replica.apply(batch);
            if (isChanged) {
                batch.forEach(update -> applied.tell(update.bytes()));
            }
            if (replica.get(SharedDoc::takePeersChanged) || isChanged) {
                batches.tell(replica);
            }
        } catch (IOException e) {
            // A spoiled copy has announced that itself.
            if (replica.isUsable()) {
                refusals.tell(e);
            }
        }
    }
}
