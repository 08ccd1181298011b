package org.blocksmith.tests.room;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** A WebSocket server on loopback that sends what a test tells it to, for all that the stock servers would never pass on. */
final class ScriptedServer implements AutoCloseable {
    static final int TEXT = 1;
    static final int BINARY = 2;
    static final int CLOSE = 8;

    private static final int PING = 9;
    private static final int PONG = 10;

    /** The paths that were asked for. */
    final List<String> paths = new CopyOnWriteArrayList<>();

    /** The messages of the clients, with each byte as one character. */
    final List<String> heard = new CopyOnWriteArrayList<>();

    private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile Socket client;

    /** @param status gives the HTTP status for a path, which is 101 to let the client in */
    ScriptedServer(Function<String, Integer> status, byte[]... greeting) throws IOException {
        threads.submit(() -> {
            while (true) {
                Socket next = listener.accept();
                threads.submit(() -> serve(next, status, greeting));
            }
        });
    }

    /** A server that begins as y-websocket does with an empty room. */
    static ScriptedServer emptyRoom() throws IOException {
        return new ScriptedServer(path -> 101, Wire.of(0, 0, 1, 0), Wire.of(0, 1, 2, 0, 0));
    }

    String address() {
        return "ws://127.0.0.1:" + listener.getLocalPort() + "/app/room";
    }

    private Void serve(Socket socket, Function<String, Integer> status, byte[][] greeting) throws Exception {
        try (socket) {
            DataInputStream in = new DataInputStream(socket.getInputStream());
            String head = "";
            while (!head.endsWith("\r\n\r\n")) {
                head += (char) in.readUnsignedByte();
            }
            String path = head.split(" ")[1];
            paths.add(path);
            String key = head.replaceFirst("(?si).*Sec-WebSocket-Key: (\\S+).*", "$1")
                    + "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
            String accept = Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-1").digest(key.getBytes(StandardCharsets.US_ASCII)));
            int code = status.apply(path);
            String headers = code == 101
                    ? "Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: " + accept
                    : "Connection: close\r\nContent-Length: 0";
            client = socket;
            socket.getOutputStream()
                    .write(("HTTP/1.1 " + code + " So\r\n" + headers + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
            if (code == 101) {
                for (byte[] message : greeting) {
                    send(BINARY, message);
                }
                listen(in);
            }
        }
        return null;
    }

    private void listen(DataInputStream in) throws IOException {
        for (int kind = in.readByte() & 15; kind != CLOSE; kind = in.readByte() & 15) {
            int length = in.readByte() & 127;
            length = length == 126 ? in.readUnsignedShort() : length == 127 ? (int) in.readLong() : length;
            byte[] mask = in.readNBytes(4);
            byte[] content = in.readNBytes(length);
            for (int i = 0; i < content.length; i++) {
                content[i] ^= mask[i % 4];
            }
            if (kind == PING) {
                send(PONG, content);
            } else {
                heard.add(new String(content, StandardCharsets.ISO_8859_1));
            }
        }
    }

    /** Sends a message to the client that came last. */
    synchronized void send(int kind, byte[] content) throws IOException {
        ByteBuffer frame = ByteBuffer.allocate(10).put((byte) (0x80 | kind));
        if (content.length < 126) {
            frame.put((byte) content.length);
        } else if (content.length < 1 << 16) {
            frame.put((byte) 126).putShort((short) content.length);
        } else {
            frame.put((byte) 127).putLong(content.length);
        }
        client.getOutputStream().write(frame.array(), 0, frame.position());
        client.getOutputStream().write(content);
    }

    /** Sends a message whose end the client may not wait for. */
    void sendInBackground(byte[] content) {
        threads.submit(() -> {
            send(BINARY, content);
            return null;
        });
    }

    void sendUpdate(byte[] update) throws IOException {
        send(BINARY, Wire.of(0, 2, Wire.counted(update)));
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }
}
