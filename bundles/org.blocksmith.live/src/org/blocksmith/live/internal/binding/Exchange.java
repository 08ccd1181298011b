package org.blocksmith.live.internal.binding;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.blocksmith.editing.internal.state.Sharing;
import org.blocksmith.live.internal.layout.RoomWrite;
import org.blocksmith.live.internal.layout.TextEdit;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.room.Script;
import org.blocksmith.model.InputException;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.Events;

/**
 * Passes changes between the editor's thread and the room's, neither of which waits for the other. So the editor may write while the room has
 * changes that it has not taken yet. Its write is then carried over those, and they over it, before it may take them.
 */
final class Exchange {
    /** How many keys of each map are read in one call of the script. */
    static final int BATCH = 500;

    private static final int HASH_BITS_DROPPED = 16;

    /** Our caret follows its text by a frame, so that sending it does not take a core while the key is being painted. */
    private static final Duration CARET_DELAY = Duration.ofMillis(16);

    /**
     * How long the page gets to paint an edit before Yjs, the disk and the socket want a core for it. The room's thread waits this out,
     * because a timer would let later jobs overtake the edit.
     */
    private static final Duration HEAD_START = Duration.ofMillis(4);

    private final Room room;
    private final Events.Subscription subscription;
    private Delivery pending = new Delivery();
    private volatile Runnable arrived = () -> {};
    private long posted;
    private long done;

    /** Only the room's thread uses this. */
    private boolean isPublishDue;

    /** The script must have been opened. */
    Exchange(Room room) {
        this.room = room;
        subscription = room.onReceived(this::collectAndTell);
    }

    /** Calls a function of the script. */
    static JsonObject call(Script script, String function, JsonObject argument) {
        try {
            return Json.parse(script.layout(function, argument.toJson())).asObject();
        } catch (InputException e) {
            throw new IllegalStateException("The script's " + function + " has returned no JSON", e);
        }
    }

    /** The listener is told on the room's thread when there may be something to {@link #take}. */
    void onArrival(Runnable listener) {
        arrived = listener;
    }

    /** Reads all that has changed. The listener is told how many keys are left after each batch. */
    void collect(Script script, Consumer<Long> progress) {
        List<JsonObject> batches = new ArrayList<>();
        long left;
        do {
            batches.add(call(script, "take", JsonObject.EMPTY.with("limit", BATCH)));
            left = batches.get(batches.size() - 1).number("left", 0);
            progress.accept(left);
        } while (left > 0);
        synchronized (this) {
            batches.forEach(pending::add);
        }
    }

    private void collectAndTell(Script script) {
        collect(script, left -> {});
        tell();
    }

    private void tell() {
        if (isReady()) {
            arrived.run();
        }
    }

    private synchronized boolean isReady() {
        return done == posted && !pending.isEmpty();
    }

    /** The result is empty if nothing has come, or if the room has yet to hear of something that the editor has done. */
    synchronized Optional<Delivery> take() {
        if (!isReady()) {
            return Optional.empty();
        }
        Delivery taken = pending;
        pending = new Delivery();
        return Optional.of(taken);
    }

    /** @param selection the selection after the change, if that has moved it */
    void write(RoomWrite.Result write, int step, Optional<JsonObject> selection) {
        long due = System.nanoTime() + (step == Sharing.NO_STEP ? 0 : HEAD_START.toNanos());
        post(script -> {
            LockSupport.parkNanos(due - System.nanoTime());
            JsonObject change;
            synchronized (this) {
                change = write.toJson(pending.rebase(write)).with("step", step);
                change = selection.isEmpty() ? change : change.with("selection", pending.rebase(selection.get()));
            }
            call(script, "write", change);
            selection.ifPresent(moved -> publishSoon());
        });
    }

    /** Writes a change that others may make at the same moment. Its new texts are made under a client id that depends only on them. */
    void writeOnce(RoomWrite.Result write, Predicate<String> isNewText) {
        Map<String, TextEdit> seeds = new LinkedHashMap<>(write.edits());
        seeds.keySet().removeIf(isNewText.negate());
        Map<String, TextEdit> others = new LinkedHashMap<>(write.edits());
        others.keySet().removeAll(seeds.keySet());
        Json texts = write.toJson(seeds).get("texts");
        long client = UUID.nameUUIDFromBytes(texts.toJson().getBytes(StandardCharsets.UTF_8))
                        .getMostSignificantBits()
                >>> HASH_BITS_DROPPED;
        post(script -> {
            JsonObject change;
            synchronized (this) {
                change = write.toJson(pending.rebase(new RoomWrite.Result(write.changes(), others)));
                seeds.keySet()
                        .forEach(
                                id -> pending.seeded(id, write.changes().texts().get(id)));
            }
            call(script, "write", change.with("seeds", texts).with("seedClient", client));
        });
    }

    void select(JsonObject selection) {
        post(script -> {
            JsonObject actual;
            synchronized (this) {
                actual = pending.rebase(selection);
            }
            call(script, "select", actual);
            publishSoon();
        });
    }

    private void publishSoon() {
        if (!isPublishDue) {
            isPublishDue = true;
            room.postLater(CARET_DELAY, script -> {
                isPublishDue = false;
                call(script, "publish", JsonObject.EMPTY);
            });
        }
    }

    void introduce(JsonObject user) {
        post(script -> call(script, "introduce", user));
    }

    private void post(Consumer<Script> job) {
        synchronized (this) {
            posted++;
        }
        room.post(script -> {
            try {
                job.accept(script);
            } finally {
                synchronized (this) {
                    done++;
                }
            }
            tell();
        });
    }

    /** What an undo or redo has done, with anything else that was waiting, and the selection that goes with it. */
    record Replayed(Delivery delivery, JsonObject selection) {}

    /** This waits for the room's thread. */
    Replayed replay(int step, boolean undo) {
        return room.call(script -> {
            JsonObject selection =
                    call(script, "replay", JsonObject.EMPTY.with("step", step).with("undo", undo));
            collect(script, left -> {});
            return new Replayed(take().orElseGet(Delivery::new), selection);
        });
    }

    void close() {
        subscription.cancel();
        arrived = () -> {};
        room.post(script -> call(script, "close", JsonObject.EMPTY));
    }
}
