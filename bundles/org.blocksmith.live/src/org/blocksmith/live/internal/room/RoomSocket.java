package org.blocksmith.live.internal.room;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.blocksmith.assets.internal.net.Network;
import org.blocksmith.assets.internal.net.NetworkFailures;
import org.blocksmith.assets.internal.net.ProxyRoute;
import org.blocksmith.assets.internal.net.TrustedCertificates;
import org.blocksmith.live.internal.yjs.WireReader;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One WebSocket, which sends whole messages in order and passes on whole messages of a bounded size. */
final class RoomSocket {
    private static final Labels LABELS = Labels.of(RoomSocket.class);

    /** A long message goes in parts, so that its progress shows that the connection lives. */
    private static final int PART_BYTES = 64 << 10;

    /** Reading pauses while so much waits for the room's thread. A message counts for some bytes more than it has. */
    private static final int MOST_WAITING_BYTES = 4 << 20;

    private static final int BYTES_PER_MESSAGE = 256;
    private static final int MESSAGE_TOO_BIG = 1009;
    private static final Set<Integer> REFUSALS = Set.of(401, 403, 4401, 4403);
    private static final long MILLIS_TO_CLOSE = 1000;

    private final RoomThread thread;
    private final Receiver receiver;
    private final CompletableFuture<WebSocket> opened = new CompletableFuture<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final AtomicLong waitingBytes = new AtomicLong();
    private final AtomicLong movedBytes = new AtomicLong();
    private CompletableFuture<WebSocket> lastSend = opened;
    private volatile long lastData = System.nanoTime();
    private volatile long lastPong = lastData;

    /** Hears of the socket on the room's thread, in the order of the events. */
    interface Receiver {
        void opened();

        /** The first ping has been answered. */
        void ponged();

        void received(byte[] message);

        /** The cause is an {@link InputException} or a {@link RefusedTokenException} if trying again is of no use. */
        void lost(IOException cause);
    }

    /** The server has no WebSocket at that path. */
    static final class NotFoundException extends IOException {
        NotFoundException(String message) {
            super(message);
        }
    }

    /** Made at the first connection. It follows no redirect, so a token goes only to the host that the user named. */
    private static final class Client {
        static final HttpClient SHARED = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(Network.selector())
                .sslContext(TrustedCertificates.context())
                .build();
    }

    RoomSocket(RoomThread thread, Receiver receiver) {
        this.thread = thread;
        this.receiver = receiver;
    }

    void open(URI address, Duration timeout) {
        WebSocket.Builder builder = Client.SHARED.newWebSocketBuilder().connectTimeout(timeout);
        Optional<ProxyRoute> proxy =
                Network.routeTo(URI.create("http" + address.toString().substring("ws".length())));
        proxy.flatMap(ProxyRoute::authorization).ifPresent(login -> builder.header("Proxy-Authorization", login));
        lastData = System.nanoTime();
        builder.buildAsync(address, new SocketEvents()).whenComplete((socket, failure) -> {
            if (failure != null) {
                lose(explain(failure, proxy));
            }
        });
    }

    private static IOException explain(Throwable failure, Optional<ProxyRoute> proxy) {
        String cause = Problems.quoted(NetworkFailures.cause(failure));
        if (failure.getCause() instanceof WebSocketHandshakeException handshake) {
            int status = handshake.getResponse().statusCode();
            cause = LABELS.get("socket.status", status);
            if (REFUSALS.contains(status)) {
                return new RefusedTokenException(cause);
            }
            if (status == HttpURLConnection.HTTP_NOT_FOUND) {
                return new NotFoundException(cause);
            }
        }
        return new IOException(proxy.isPresent() ? LABELS.get("socket.proxy", cause, proxy.get()) : cause);
    }

    private void lose(IOException cause) {
        if (ended.complete(true)) {
            thread.execute(() -> receiver.lost(cause));
        }
    }

    void send(byte[] message) {
        for (int from = 0; from < message.length; from += PART_BYTES) {
            int length = Math.min(PART_BYTES, message.length - from);
            ByteBuffer part = ByteBuffer.wrap(message, from, length);
            boolean isLast = from + length == message.length;
            lastSend = lastSend.thenCompose(socket -> {
                if (!isLast) {
                    note(length);
                }
                return socket.sendBinary(part, isLast);
            });
        }
    }

    /** A failure to send needs no answer here: the socket reports its end, or falls silent. */
    void ping() {
        opened.thenAccept(socket -> socket.sendPing(ByteBuffer.allocate(0)));
    }

    private void note(int bytes) {
        lastData = System.nanoTime();
        movedBytes.addAndGet(bytes);
    }

    /** The bytes that have arrived, and those of long messages that have left. Any thread may ask. */
    long movedBytes() {
        return movedBytes.get();
    }

    /** For how long no data has moved. While messages wait for us, the silence is not the server's. */
    Duration sinceData() {
        return waitingBytes.get() > 0 ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - lastData);
    }

    /** Counts the silence from now on, because the server had no reason to speak until now. */
    void restartSilence() {
        lastData = System.nanoTime();
    }

    Duration sinceAnySign() {
        return Collections.min(List.of(sinceData(), Duration.ofNanos(System.nanoTime() - lastPong)));
    }

    /** Gives what is still to be sent a moment to leave, and the server a moment to answer the farewell. */
    void close() {
        if (opened.isDone()) {
            lastSend.thenAccept(socket -> socket.sendClose(WebSocket.NORMAL_CLOSURE, ""));
            ended.completeOnTimeout(true, MILLIS_TO_CLOSE, TimeUnit.MILLISECONDS)
                    .join();
        }
        abort();
    }

    void abort() {
        ended.complete(true);
        opened.thenAccept(WebSocket::abort);
    }

    @NonNullByDefault({})
    private final class SocketEvents implements WebSocket.Listener {
        private ByteArrayOutputStream parts = new ByteArrayOutputStream();
        private boolean hasPonged;

        @Override
        public void onOpen(WebSocket socket) {
            opened.complete(socket);
            thread.execute(receiver::opened);
            socket.request(1);
        }

        @Override
        public CompletionStage<?> onBinary(WebSocket socket, ByteBuffer data, boolean isLast) {
            note(data.remaining());
            if (parts.size() + data.remaining() > RoomLimits.MESSAGE_BYTES) {
                lose(Inbox.tooLarge());
                return null;
            }
            byte[] part = new byte[data.remaining()];
            data.get(part);
            parts.writeBytes(part);
            if (isLast) {
                passOn(socket, parts.toByteArray());
                parts = new ByteArrayOutputStream();
            } else {
                socket.request(1);
            }
            return null;
        }

        private void passOn(WebSocket socket, byte[] message) {
            int weight = message.length + BYTES_PER_MESSAGE;
            boolean isPaused = waitingBytes.addAndGet(weight) > MOST_WAITING_BYTES;
            boolean isTaken = thread.execute(() -> {
                lastData = System.nanoTime();
                waitingBytes.addAndGet(-weight);
                if (isPaused) {
                    socket.request(1);
                }
                receiver.received(message);
            });
            if (!isPaused || !isTaken) {
                socket.request(1);
            }
        }

        @Override
        public CompletionStage<?> onText(WebSocket socket, CharSequence data, boolean isLast) {
            lose(WireReader.malformed("data.notBinary"));
            return null;
        }

        @Override
        public CompletionStage<?> onPong(WebSocket socket, ByteBuffer message) {
            lastPong = System.nanoTime();
            if (!hasPonged) {
                hasPonged = true;
                thread.execute(receiver::ponged);
            }
            socket.request(1);
            return null;
        }

        @Override
        public CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
            if (code == MESSAGE_TOO_BIG) {
                lose(new InputException(LABELS.get("socket.tooBig"), 0));
            } else {
                String cause = LABELS.get("socket.closed", code);
                lose(REFUSALS.contains(code) ? new RefusedTokenException(cause) : new IOException(cause));
            }
            return null;
        }

        @Override
        public void onError(WebSocket socket, Throwable failure) {
            lose(explain(failure, Optional.empty()));
        }
    }
}
