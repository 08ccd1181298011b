package org.blocksmith.live.internal.room;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.blocksmith.live.internal.yjs.CheckedUpdate;
import org.blocksmith.live.internal.yjs.SharedDoc;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Our copy of the room's Yjs document, and the guard around it. It is for the room's thread.
 *
 * <p>Yjs cannot take back half an update. So if one fails in spite of the checks, or a call has to be stopped because it
 * does not end, the copy is <em>spoiled</em>: it is never used again, and nothing of that call reaches the editor, the disk
 * or the server.
 */
final class Replica {
    private static final Labels LABELS = Labels.of(Replica.class);

    private static final Duration TIME_FOR_A_CALL = Duration.ofMinutes(5);
    private static final Duration TIME_FOR_UPDATES = Duration.ofSeconds(20);
    private static final Duration TIME_PER_ITEM = Duration.ofMillis(1);
    private static final Duration TIME_WHEN_CLOSING = Duration.ofSeconds(2);

    final Listeners<byte[]> localUpdates = new Listeners<>();
    final Listeners<byte[]> localPresence = new Listeners<>();
    final Listeners<String> spoiling = new Listeners<>();

    private final Queue<byte[]> made = new ArrayDeque<>();
    private @Nullable SharedDoc doc;
    private Optional<String> spoiled = Optional.empty();
    private long started = System.nanoTime();
    private Duration allowed = TIME_FOR_A_CALL;
    private final AtomicBoolean isClosing = new AtomicBoolean();

    /** An error, so that no {@code catch} in the script can hold it up. */
    private static final class Overdue extends Error {
        Overdue() {
            super(LABELS.get("room.overdue"));
        }
    }

    void start() {
        doc = new SharedDoc(made::add, localPresence::tell, this::watch);
    }

    private void watch() {
        if (doc != null && System.nanoTime() - started > (isClosing() ? TIME_WHEN_CLOSING : allowed).toNanos()) {
            throw new Overdue();
        }
    }

    /** Why the copy can no longer be used, if that is so. */
    Optional<String> spoiled() {
        return spoiled;
    }

    <T> T get(Function<SharedDoc, T> call) {
        return guarded(call, TIME_FOR_A_CALL, false);
    }

    void run(Consumer<SharedDoc> call) {
        get(present -> {
            call.accept(present);
            return true;
        });
    }

    /**
     * Applies updates from elsewhere, and tells whether they brought anything new.
     *
     * @throws IOException if they would not fit into the memory, or have spoiled the copy
     */
    boolean apply(List<CheckedUpdate> updates) throws IOException {
        long needed = updates.stream().mapToLong(CheckedUpdate::memory).sum();
        if (!fits(needed)) {
            throw new InputException(LABELS.get("data.memory", RoomLimits.megabytes(needed)), 0);
        }
        long items = updates.stream().mapToLong(CheckedUpdate::items).sum();
        List<byte[]> bytes = updates.stream().map(CheckedUpdate::bytes).toList();
        try {
            return guarded(
                    present -> present.apply(bytes), TIME_FOR_UPDATES.plus(TIME_PER_ITEM.multipliedBy(items)), true);
        } catch (IllegalStateException e) {
            throw new InputException(spoiled.orElseGet(() -> RoomThread.describe(e)), 0);
        }
    }

    /** A tenth of the memory stays free, so that the user can still save. Garbage is collected only if it is in the way. */
    private static boolean fits(long needed) {
        Runtime runtime = Runtime.getRuntime();
        long usable = runtime.maxMemory() / 10 * 9;
        if (needed < usable && needed > usable - runtime.totalMemory() + runtime.freeMemory()) {
            runtime.gc();
        }
        return needed <= usable - runtime.totalMemory() + runtime.freeMemory();
    }

    private <T> T guarded(Function<SharedDoc, T> call, Duration time, boolean isAllOrNothing) {
        SharedDoc present = doc;
        if (present == null) {
            throw new IllegalStateException(spoiled.orElseGet(() -> LABELS.get("room.closed")));
        }
        started = System.nanoTime();
        allowed = time;
        try {
            return call.apply(present);
        } catch (RuntimeException | StackOverflowError e) {
            if (isAllOrNothing) {
                throw spoil(e);
            }
            throw e;
        } catch (Overdue | OutOfMemoryError e) {
            throw spoil(e);
        } finally {
            while (!made.isEmpty()) {
                localUpdates.tell(made.remove());
            }
        }
    }

    private IllegalStateException spoil(Throwable cause) {
        made.clear();
        close();
        String message = LABELS.get("room.spoiled", RoomThread.describe(cause));
        spoiled = Optional.of(message);
        if (!isClosing()) {
            spoiling.tell(message);
        }
        return new IllegalStateException(message, cause);
    }

    /** From now on, a call that takes long is stopped. Any thread may ask for that, and the first is answered with true. */
    boolean hurry() {
        return !isClosing.getAndSet(true);
    }

    boolean isClosing() {
        return isClosing.get();
    }

    boolean isUsable() {
        return doc != null;
    }

    void close() {
        SharedDoc present = doc;
        doc = null;
        if (present != null) {
            present.close();
        }
    }
}
