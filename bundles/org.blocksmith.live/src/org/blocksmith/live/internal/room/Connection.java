package org.blocksmith.live.internal.room;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import org.blocksmith.live.internal.room.RoomStatus.State;
import org.blocksmith.live.internal.yjs.SharedDoc;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;

/**
 * Decides when to connect to a room's server, and knows which of our changes it has confirmed. It is for the room's thread,
 * except where a method says otherwise.
 */
final class Connection implements Conversation.Outcome {
    private static final Labels LABELS = Labels.of(Connection.class);

    private static final String SILENCE_PROPERTY = "blocksmith.live.timeout";
    private static final int SILENCE_SECONDS = 30;
    private static final long FIRST_PAUSE_MILLIS = 200;
    private static final long LONGEST_PAUSE_MILLIS = 10_000;

    final Listeners<RoomStatus> statusChanges = new Listeners<>();

    private final RoomParts room;
    private final RoomAddress address;
    private final Duration longestSilence =
            Duration.ofSeconds(Math.max(1, Integer.getInteger(SILENCE_PROPERTY, SILENCE_SECONDS)));
    private final List<CompletableFuture<Boolean>> awaitingSync = new ArrayList<>();
    private final NavigableMap<Long, CompletableFuture<Boolean>> awaitingConfirmation = new TreeMap<>();

    private volatile RoomStatus status = new RoomStatus(State.OFFLINE, LABELS.get("status.unconnected"));
    private volatile Optional<Conversation> conversation = Optional.empty();
    private volatile boolean isReadOnly;
    private Optional<String> token = Optional.empty();
    private boolean isKept;
    private boolean isAtServerPath;
    private long pauseMillis = FIRST_PAUSE_MILLIS;
    private long attempts;

    /** Our changes are numbered, and so is each request to confirm them, which therefore takes a round trip of its own. */
    private long lastNumber;

    private long lastChange;
    private long lastChangeAtTick;
    private long lastConfirmed;

    Connection(RoomParts room, RoomAddress address) {
        this.room = room;
        this.address = address;
    }

    /** Any thread may ask. */
    RoomStatus status() {
        return status;
    }

    /** Any thread may ask. */
    boolean isReadOnly() {
        return isReadOnly;
    }

    /** Any thread may ask. */
    boolean isHocuspocus() {
        return conversation.filter(Conversation::isHocuspocus).isPresent();
    }

    /** Any thread may ask. */
    boolean foundRoomEmpty() {
        return conversation.filter(Conversation::foundRoomEmpty).isPresent();
    }

    /** What is going on, for a progress monitor. Any thread may ask. */
    String progress() {
        long kilobytes =
                conversation.map(present -> present.socket().movedBytes()).orElse(0L) >> 10;
        return kilobytes == 0 ? status.message() : LABELS.get("progress.moved", address.host(), kilobytes);
    }

    boolean hasUnconfirmedChanges() {
        return lastConfirmed < lastChange;
    }

    /** Makes one attempt, and completes the future when that has synced or failed. */
    void connect(Optional<String> newToken, CompletableFuture<Boolean> synced) {
        if (status.state() == State.CONNECTED && newToken.equals(token)) {
            synced.complete(true);
        } else {
            awaitingSync.add(synced);
            begin(newToken);
        }
    }

    /** Says goodbye to the server, and connects again. */
    void reconnect(CompletableFuture<Boolean> synced) {
        conversation.ifPresent(Conversation::close);
        awaitingSync.add(synced);
        begin(token);
    }

    void keepConnected(Optional<String> newToken) {
        isKept = true;
        if (conversation.isEmpty() || !newToken.equals(token)) {
            begin(newToken);
        }
    }

    private void begin(Optional<String> newToken) {
        drop();
        token = newToken;
        pauseMillis = FIRST_PAUSE_MILLIS;
        isAtServerPath = false;
        isReadOnly = false;
        show(State.CONNECTING, LABELS.get("status.connecting", address.host()));
        attempt();
    }

    private void attempt() {
        if (!room.replica().isUsable()) {
            lost(new InputException(room.replica().spoiled().orElseGet(() -> LABELS.get("room.closed")), 0));
            return;
        }
        Conversation next = new Conversation(room, address, token, () -> lastNumber, this);
        conversation = Optional.of(next);
        isReadOnly = false;
        try {
            next.socket().open(isAtServerPath ? address.server() : address.uri(), longestSilence);
        } catch (RuntimeException | LinkageError e) {
            lost(new IOException(RoomThread.describe(e), e));
        }
    }

    /** Gives up an attempt that the user has cancelled. */
    void cancel() {
        if (!isKept) {
            drop();
            show(State.OFFLINE, LABELS.get("status.unconnected"));
        }
    }

    /** Ends the present conversation, and any wait for the next attempt. */
    private void drop() {
        attempts++;
        conversation.ifPresent(Conversation::abort);
        conversation = Optional.empty();
        if (room.replica().isUsable()) {
            room.replica().run(SharedDoc::forgetPeers);
            room.inbox().deliverSoon();
        }
    }

    /** Notes a change that was made before this room was opened, and that the server may lack. */
    void noteChange() {
        lastChange = ++lastNumber;
    }

    void sendUpdate(byte[] update) {
        noteChange();
        conversation.ifPresent(present -> present.sendUpdate(update));
    }

    void sendPresence(byte[] update) {
        conversation.ifPresent(present -> present.sendPresence(update));
    }

    /** Completes the future when the server has all that we have now, or when there is no hope of that. */
    void flush(CompletableFuture<Boolean> done) {
        if (conversation.isEmpty() && !isKept) {
            done.completeExceptionally(failure());
            return;
        }
        awaitingConfirmation.put(++lastNumber, done);
        conversation.ifPresent(Conversation::askForConfirmation);
        settleReadOnly();
    }

    void tick() {
        if (lastConfirmed < lastChangeAtTick || !awaitingConfirmation.isEmpty()) {
            conversation.ifPresent(Conversation::askForConfirmation);
        }
        lastChangeAtTick = lastChange;
        conversation.ifPresent(present -> present.watch(longestSilence));
    }

    @Override
    public void synced() {
        showConnected();
        awaitingSync.forEach(waiting -> waiting.complete(true));
        awaitingSync.clear();
        conversation.ifPresent(Conversation::askForConfirmation);
    }

    private void showConnected() {
        String key = token.isPresent() && !isHocuspocus() ? "status.tokenUnused" : "status.connected";
        show(State.CONNECTED, LABELS.get(isReadOnly ? "status.readOnly" : key, address.host()));
    }

    @Override
    public void confirmed(long change) {
        lastConfirmed = Math.max(lastConfirmed, change);
        pauseMillis = FIRST_PAUSE_MILLIS;
        Map<Long, CompletableFuture<Boolean>> done = awaitingConfirmation.headMap(change, true);
        done.values().forEach(waiting -> waiting.complete(true));
        done.clear();
    }

    @Override
    public void readOnly() {
        isReadOnly = true;
        room.problems().report(LABELS.get("status.readOnly", address.host()));
        if (status.state() == State.CONNECTED) {
            showConnected();
        }
        settleReadOnly();
    }

    private void settleReadOnly() {
        if (isReadOnly && hasUnconfirmedChanges()) {
            failAll(
                    awaitingConfirmation.values(),
                    new RefusedTokenException(LABELS.get("status.readOnly", address.host())));
        } else if (isReadOnly) {
            confirmed(lastNumber);
        }
    }

    @Override
    public void lost(IOException cause) {
        drop();
        // Hocuspocus within another web server listens at one path, and hears the room's name in its messages alone.
        if (cause instanceof RoomSocket.NotFoundException) {
            isAtServerPath = !isAtServerPath && !address.server().getRawPath().isEmpty();
            if (isAtServerPath) {
                attempt();
                return;
            }
        }
        String reason = InputException.cause(cause);
        if (cause instanceof RefusedTokenException) {
            isKept = false;
            show(
                    State.REFUSED,
                    LABELS.get(token.isPresent() ? "status.refused" : "status.tokenWanted", address.host(), reason));
        } else if (cause instanceof InputException) {
            isKept = false;
            show(State.FAILED, reason);
        } else {
            show(State.OFFLINE, LABELS.get("status.offline", address.host(), reason));
        }
        failAll(awaitingSync, failure());
        if (isKept) {
            retryLater();
        } else {
            failAll(awaitingConfirmation.values(), failure());
        }
    }

    /** The pauses are uneven, so that the clients of a restarted server do not all come back at once. */
    private void retryLater() {
        long expected = attempts;
        long pause = ThreadLocalRandom.current().nextLong(pauseMillis / 2, pauseMillis);
        pauseMillis = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
        room.thread().later(Duration.ofMillis(pause), () -> {
            if (attempts == expected) {
                attempt();
            }
        });
    }

    private IOException failure() {
        return switch (status.state()) {
            case REFUSED -> new RefusedTokenException(status.message());
            case FAILED -> new InputException(status.message(), 0);
            default -> new IOException(status.message());
        };
    }

    private static void failAll(Collection<CompletableFuture<Boolean>> waiting, IOException failure) {
        waiting.forEach(future -> future.completeExceptionally(failure));
        waiting.clear();
    }

    private void show(State state, String message) {
        RoomStatus next = new RoomStatus(state, message);
        if (!next.equals(status)) {
            status = next;
            statusChanges.tell(next);
        }
    }

    void close() {
        isKept = false;
        attempts++;
        conversation.ifPresent(Conversation::close);
        conversation = Optional.empty();
        show(State.OFFLINE, LABELS.get("room.closed"));
        failAll(awaitingSync, failure());
        failAll(awaitingConfirmation.values(), failure());
    }
}
