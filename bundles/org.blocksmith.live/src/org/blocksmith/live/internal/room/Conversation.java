package org.blocksmith.live.internal.room;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.Queue;
import java.util.function.LongSupplier;
import org.blocksmith.live.internal.yjs.SharedDoc;
import org.blocksmith.live.internal.yjs.WireReader;
import org.blocksmith.live.internal.yjs.WireWriter;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;

/**
 * The protocol on one socket, from its opening to its end. It is for the room's thread.
 *
 * <p>The two servers are told apart by who speaks first. y-websocket sends its state vector as soon as the socket is open,
 * while Hocuspocus waits for the room's name and a token. So we send a ping, which names nothing: if its answer comes and no
 * message does, the server is Hocuspocus. After that the messages are the same, except that those of Hocuspocus start with
 * the room's name.
 */
final class Conversation implements RoomSocket.Receiver {
    private static final Labels LABELS = Labels.of(Conversation.class);

    /** A gateway may answer the ping itself, before the server behind it has spoken. */
    private static final Duration PATIENCE_AFTER_PONG = Duration.ofMillis(100);

    private static final Duration LONGEST_GAP_IN_WATCH = Duration.ofSeconds(3);

    private static final int SYNC = 0;
    private static final int AWARENESS = 1;
    private static final int AUTH = 2;
    private static final int QUERY_AWARENESS = 3;
    private static final int SYNC_REPLY = 4;
    private static final int CLOSE = 7;
    private static final int SYNC_STATUS = 8;

    private static final int STATE_VECTOR = 0;
    private static final int MISSING = 1;
    private static final int UPDATE = 2;

    private static final int TOKEN = 0;
    private static final int AUTHENTICATED = 2;

    private static final byte[] EMPTY_UPDATE = {0, 0};
    private static final int MOST_ECHOES = 256;

    private enum Server {
        UNKNOWN,
        Y_WEBSOCKET,
        HOCUSPOCUS
    }

    private record Sent(byte[] update, long change) {}

    /** Hears how the conversation goes. */
    interface Outcome {
        /** We have all that the server had. */
        void synced();

        /** The server has our changes up to the one with this number. */
        void confirmed(long change);

        /** The server will drop our changes. */
        void readOnly();

        void lost(IOException cause);
    }

    private final RoomParts room;
    private final RoomAddress address;
    private final Optional<String> token;
    private final Outcome outcome;
    private final LongSupplier lastChange;
    private final RoomSocket socket;
    private final PresenceFilter presence;

    /** For each answer that the server owes us, the number of the last change that it will confirm. */
    private final Queue<Long> owed = new ArrayDeque<>();

    /** Both servers send our own updates back to us. Applying them would change nothing, and cost as much as a key. */
    private final Deque<Sent> echoes = new ArrayDeque<>();

    private volatile Server server = Server.UNKNOWN;
    private volatile boolean foundRoomEmpty;
    private boolean hasHeard;
    private boolean hasAnswered;
    private boolean isSynced;
    private boolean isReadOnly;
    private boolean isOver;
    private long lastAsked = -1;
    private long lastWatch = System.nanoTime();

    Conversation(
            RoomParts room, RoomAddress address, Optional<String> token, LongSupplier lastChange, Outcome outcome) {
        this.room = room;
        this.address = address;
        this.token = token;
        this.lastChange = lastChange;
        this.outcome = outcome;
        socket = new RoomSocket(room.thread(), this);
        presence = new PresenceFilter(room.replica().get(SharedDoc::clientId), room.problems());
    }

    RoomSocket socket() {
        return socket;
    }

    boolean isHocuspocus() {
        return server == Server.HOCUSPOCUS;
    }

    /** Whether the server had nothing when it last said what it has. */
    boolean foundRoomEmpty() {
        return foundRoomEmpty;
    }

    @Override
    public void opened() {
        socket.ping();
    }

    @Override
    public void ponged() {
        if (server == Server.UNKNOWN) {
            room.thread().later(PATIENCE_AFTER_PONG, () -> {
                if (server == Server.UNKNOWN && !isOver) {
                    server = Server.HOCUSPOCUS;
                    sendToken();
                    // Older versions do not answer a token that they have no use for.
                    sendStateVector();
                }
            });
        }
    }

    @Override
    public void received(byte[] message) {
        if (isOver) {
            return;
        }
        try {
            // No name of a room is empty, so only y-websocket starts a message with a zero.
            if (!hasHeard && (server == Server.UNKNOWN || message.length > 0 && message[0] == SYNC)) {
                server = Server.Y_WEBSOCKET;
                sendStateVector();
            }
            if (!hasHeard) {
                hasHeard = true;
                room.replica().run(SharedDoc::renewPresence);
            }
            WireReader in = new WireReader(message);
            if (isHocuspocus() && !in.text().equals(address.name())) {
                throw WireReader.malformed("data.otherRoom");
            }
            read(in);
        } catch (IOException e) {
            lost(e);
        } catch (OutOfMemoryError e) {
            lost(new InputException(LABELS.get("data.memory", RoomLimits.megabytes(message.length)), 0));
        }
    }

    /** Kinds that we do not know are an application's own, which stock clients pass over too. */
    private void read(WireReader in) throws IOException {
        int kind = (int) Math.min(in.number(), Integer.MAX_VALUE);
        switch (kind) {
            case SYNC, SYNC_REPLY -> readSync(in.number(), in.bytes());
            case AWARENESS -> {
                byte[] update = presence.filter(in.bytes());
                room.replica().run(doc -> doc.applyPresence(update));
                room.inbox().deliverSoon();
            }
            case QUERY_AWARENESS -> room.replica().run(SharedDoc::renewPresence);
            case AUTH -> readAuth(in);
            case CLOSE -> {
                if (isHocuspocus()) {
                    String reason = reason(in);
                    throw reason.matches("Unauthorized|Forbidden")
                            ? new RefusedTokenException(reason)
                            : new IOException(LABELS.get("socket.closed", reason));
                }
            }
            case SYNC_STATUS -> {
                if (isHocuspocus()) {
                    readVerdict(in.number() == 1);
                }
            }
            default -> {}
        }
    }

    private void readSync(long step, byte[] content) throws IOException {
        if (step == STATE_VECTOR) {
            answer(content);
        } else if (step == MISSING && !isSynced) {
            room.inbox().add(content);
            room.inbox().deliver();
            if (!isOver) {
                isSynced = true;
                outcome.synced();
            }
        } else if (step == MISSING && !isHocuspocus() && !owed.isEmpty()) {
            // This answers askForConfirmation. All that it holds has come as updates before it.
            readVerdict(true);
        } else if (step != MISSING && step != UPDATE) {
            throw WireReader.malformed("data.kind", step);
        } else if (!isEcho(content)) {
            room.inbox().add(content);
        }
    }

    /** Sends what the server lacks. After a restart that may be everything. */
    private void answer(byte[] stateVector) throws IOException {
        WireReader in = new WireReader(stateVector);
        long clients = in.number();
        foundRoomEmpty = clients == 0;
        for (long numbers = 2 * clients; numbers > 0; numbers--) {
            in.number();
        }
        hasAnswered = true;
        if (!isReadOnly) {
            sendChange(MISSING, room.replica().get(doc -> doc.updateSince(stateVector)));
        }
    }

    /** An echo also confirms a change, which mostly spares y-websocket the work of answering a state vector. */
    private boolean isEcho(byte[] update) {
        for (Sent sent : echoes) {
            if (Arrays.equals(sent.update(), update)) {
                echoes.removeIf(earlier -> earlier.change() <= sent.change());
                outcome.confirmed(sent.change());
                return true;
            }
        }
        return false;
    }

    private void readAuth(WireReader in) throws IOException {
        long kind = in.number();
        if (isHocuspocus() && kind == TOKEN) {
            sendToken();
        } else if (isHocuspocus() && kind == AUTHENTICATED) {
            if (in.text().equals("readonly")) {
                readVerdict(false);
            }
        } else {
            throw new RefusedTokenException(reason(in));
        }
    }

    private void readVerdict(boolean isAccepted) {
        if (!isAccepted && !isReadOnly) {
            isReadOnly = true;
            owed.clear();
            outcome.readOnly();
        } else if (!owed.isEmpty()) {
            outcome.confirmed(owed.remove());
        }
    }

    /** The server's own words. A careless one may repeat the token in them. */
    private String reason(WireReader in) throws InputException {
        String reason = in.isAtEnd() ? "" : in.text();
        return Problems.quoted(
                token.map(secret -> reason.replace(secret, "\u2026")).orElse(reason));
    }

    private void sendToken() {
        socket.send(start(AUTH).number(TOKEN).text(token.orElse("")).toBytes());
    }

    private void sendStateVector() {
        socket.send(start(SYNC)
                .number(STATE_VECTOR)
                .bytes(room.replica().get(SharedDoc::stateVector))
                .toBytes());
    }

    /** Until the server has said what it lacks, an update can wait, because the answer to that will hold it. */
    void sendUpdate(byte[] update) {
        if (hasAnswered && !isReadOnly) {
            if (echoes.size() == MOST_ECHOES) {
                echoes.remove();
            }
            echoes.add(new Sent(update, lastChange.getAsLong()));
            sendChange(UPDATE, update);
        }
    }

    private void sendChange(int step, byte[] update) {
        byte[] message = start(SYNC).number(step).bytes(update).toBytes();
        if (message.length > RoomLimits.MESSAGE_BYTES) {
            lost(new InputException(LABELS.get("data.ownLarge", RoomLimits.megabytes(RoomLimits.MESSAGE_BYTES)), 0));
            return;
        }
        socket.send(message);
        if (isHocuspocus()) {
            expectAnswer();
        }
    }

    private void expectAnswer() {
        if (owed.isEmpty()) {
            socket.restartSilence();
        }
        lastAsked = lastChange.getAsLong();
        owed.add(lastAsked);
    }

    void sendPresence(byte[] update) {
        if (hasHeard) {
            socket.send(start(AWARENESS).bytes(update).toBytes());
        }
    }

    /**
     * Hocuspocus confirms each update. y-websocket confirms none, but answers in order, so its answer to a state vector shows
     * that it has applied all that we sent before.
     */
    void askForConfirmation() {
        if (isSynced && hasAnswered && !isReadOnly && lastAsked < lastChange.getAsLong()) {
            if (isHocuspocus()) {
                sendChange(UPDATE, EMPTY_UPDATE);
            } else {
                expectAnswer();
                sendStateVector();
            }
        }
    }

    /** Ends a connection that has died without a word, as one does when a cable is pulled. */
    void watch(Duration longestSilence) {
        // While this thread was busy, or the process stood still, no ping went out that could have been answered.
        if (System.nanoTime() - lastWatch > LONGEST_GAP_IN_WATCH.toNanos()) {
            socket.restartSilence();
        }
        lastWatch = System.nanoTime();
        Duration silence = isSynced && hasAnswered && owed.isEmpty() ? socket.sinceAnySign() : socket.sinceData();
        if (silence.compareTo(longestSilence) > 0) {
            lost(new IOException(LABELS.get("socket.silent", longestSilence.toSeconds())));
        } else if (isSynced && silence.compareTo(longestSilence.dividedBy(3)) > 0) {
            socket.ping();
        }
    }

    private WireWriter start(int kind) {
        return (isHocuspocus() ? new WireWriter().text(address.name()) : new WireWriter()).number(kind);
    }

    @Override
    public void lost(IOException cause) {
        if (!isOver) {
            abort();
            outcome.lost(cause);
        }
    }

    void abort() {
        isOver = true;
        socket.abort();
    }

    void close() {
        isOver = true;
        socket.close();
    }
}
