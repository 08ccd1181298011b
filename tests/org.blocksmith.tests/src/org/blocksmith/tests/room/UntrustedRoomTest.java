package org.blocksmith.tests.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.blocksmith.tests.room.TestRooms.NO_MONITOR;
import static org.blocksmith.tests.room.TestRooms.NO_TOKEN;
import static org.blocksmith.tests.room.TestRooms.await;
import static org.blocksmith.tests.room.TestRooms.awaitFiles;
import static org.blocksmith.tests.room.TestRooms.awaitState;
import static org.blocksmith.tests.room.TestRooms.settle;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.room.RoomLimits;
import org.blocksmith.live.internal.room.RoomStatus.State;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a room does with data that no honest peer or server sends. */
@Timeout(120)
class UntrustedRoomTest {
    @TempDir
    Path folder;

    private TestRooms rooms;

    @BeforeEach
    void prepare() {
        rooms = new TestRooms(folder);
    }

    @AfterEach
    void closeRooms() {
        rooms.close();
    }

    /** The update would add a file before it comes to the bad item. */
    private static byte[] afterGoodItem(Object... item) {
        return Wire.update(9, Wire.fileItem("half", new byte[1]), Wire.of(item));
    }

    @Test
    void aMalformedUpdateIsNamedAndNoPartOfItIsApplied() {
        byte[] deep = Wire.of(Wire.repeated(Wire.of(117, 1), 100_000), 126);
        List<Map.Entry<String, byte[]>> cases = List.of(
                Map.entry("ends too early", new byte[0]),
                Map.entry("ends too early", Wire.of(1, 1L << 40, 9, 0)),
                Map.entry("ends too early", afterGoodItem(3, 1, "x", 1L << 31)),
                Map.entry("ends too early", afterGoodItem(8, 1, "x", 1, 117, 1L << 30)),
                Map.entry("number is too large", Wire.repeated(new byte[] {-1}, 20)),
                Map.entry("impossible length 0", afterGoodItem(4, 1, "x", "")),
                Map.entry("impossible length", afterGoodItem(0, 1L << 52)),
                Map.entry("impossible length", Wire.of(0, 1, 9, 1, 0, 1L << 52)),
                Map.entry("made after it", afterGoodItem(0x44, 9, 1, "text")),
                Map.entry("made after it", afterGoodItem(4, 0, 9, 5, "text")),
                Map.entry("unknown kind 17", afterGoodItem(17, 1, "x")),
                Map.entry("unknown kind 40", afterGoodItem(7, 1, "x", 40)),
                Map.entry("unknown kind 3", afterGoodItem(8, 1, "x", 1, 3)),
                Map.entry("not UTF-8", afterGoodItem(4, 1, "x", Wire.counted(new byte[] {-61}))),
                Map.entry("not JSON", afterGoodItem(6, 1, "x", "bold", "{")),
                Map.entry("not JSON", afterGoodItem(5, 1, "x", "[".repeat(100_000))),
                Map.entry("nested more than 255", afterGoodItem(8, 1, "x", 1, deep)),
                Map.entry("more follows", Wire.of(Wire.file(9, "half"), 0)));
        Room room = rooms.detached();
        for (Map.Entry<String, byte[]> bad : cases) {
            rooms.problems.clear();
            room.receive(bad.getValue());
            settle(room);
            assertThat(rooms.problems).singleElement().asString().contains("malformed", bad.getKey());
        }
        room.receive(Wire.file(9, "whole"));
        settle(room);
        assertThat(room.files().addresses()).containsOnly("whole");
    }

    @Test
    void anUpdateWithRandomFaultsIsRefusedOrAppliedButNeverBreaksTheRoom() {
        Room room = rooms.detached();
        Random random = new Random(1);
        List<byte[]> updates = new ArrayList<>();
        for (int client = 1000; client < 1500; client++) {
            byte[] update = Wire.of(
                    Wire.of(1, 6, client, 0),
                    Wire.of(0x27, 1, "other", "key" + client % 7, 2),
                    Wire.of(4, 0, client, 0, "some text"),
                    Wire.of(0x46, client, 3, "bold", "true"),
                    Wire.of(new byte[] {(byte) 0xc4}, client, 4, client, 5, "within"),
                    Wire.of(0x28, 0, client - 1, 0, "data", 1, 118, 1, "level", 125, 2),
                    Wire.of(0, 3),
                    Wire.of(1, client, 1, 2, 4));
            update[4 + random.nextInt(update.length - 4)] = (byte) random.nextInt(random.nextBoolean() ? 12 : 256);
            updates.add(update);
        }
        room.post(script -> updates.forEach(room::receive));
        settle(room);
        room.receive(Wire.file(9, "whole"));
        settle(room);
        assertThat(rooms.problems).hasSizeBetween(50, 450).allMatch(problem -> problem.contains("malformed"));
        assertThat(room.files().addresses()).containsOnly("whole");
    }

    @Test
    void updatesBehindAGapWaitUntilItIsFilled() {
        Room room = rooms.detached();
        String[] addresses = IntStream.range(0, 300).mapToObj(String::valueOf).toArray(String[]::new);
        room.call(script -> {
            for (int clock = addresses.length - 1; clock > 0; clock--) {
                room.receive(Wire.of(1, 1, 9, clock, Wire.fileItem(addresses[clock], new byte[1]), 0));
            }
            return true;
        });
        settle(room);
        assertThat(room.files().addresses()).isEmpty();
        room.call(script -> {
            room.receive(Wire.file(9, addresses[0]));
            room.receive(Wire.of(0, 0));
            return true;
        });
        awaitFiles(room, addresses);
    }

    @Test
    void badDataEndsTheConnectionAndLeavesTheKeptStateSound() throws IOException {
        try (ScriptedServer server = ScriptedServer.emptyRoom()) {
            Room room = rooms.open(server.address(), folder.resolve("state"));
            rooms.put(room, "ours");
            room.connect(Optional.of("sesame"), NO_MONITOR);
            room.keepConnected(Optional.of("sesame"));
            server.sendUpdate(afterGoodItem(17, 1, "x"));
            awaitState(room, State.FAILED);
            assertThat(room.status().message()).contains("malformed", "unknown kind 17");

            room.connect(NO_TOKEN, NO_MONITOR);
            server.send(ScriptedServer.TEXT, new byte[] {'a'});
            awaitState(room, State.FAILED);
            assertThat(room.status().message()).contains("it is text");

            room.connect(NO_TOKEN, NO_MONITOR);
            server.sendInBackground(new byte[RoomLimits.MESSAGE_BYTES + 1]);
            awaitState(room, State.FAILED);
            assertThat(room.status().message()).contains("more than 96 MB");

            room.connect(NO_TOKEN, NO_MONITOR);
            server.send(ScriptedServer.CLOSE, new byte[] {1009 >> 8, (byte) 1009});
            awaitState(room, State.FAILED);
            assertThat(room.status().message()).contains("refuses your changes as too large");

            rooms.put(room, "later");
            room.close();
            assertThat(rooms.open(server.address(), folder.resolve("state"))
                            .files()
                            .addresses())
                    .containsOnly("ours", "later");
            assertThat(server.heard)
                    .anyMatch(message -> message.contains("ours"))
                    .noneMatch(message -> message.contains("sesame"));
            assertThat(server.paths).hasSize(4);
        }
    }

    @Test
    void anUpdateThatOverflowsTheStackReachesNeitherListenersNorTheDisk() throws IOException {
        int depth = 40_000;
        byte[][] items = new byte[depth + 1][];
        Arrays.setAll(
                items,
                i -> i == 0
                        ? Wire.of(7, 1, "other", 0)
                        : i == depth ? Wire.fileItem("half", new byte[1]) : Wire.of(7, 0, 9, i - 1, 0));
        byte[] deletionOfTheOutermost = Wire.of(1, 9, 1, 0, 1);
        Room room = rooms.open("ws://127.0.0.1/deep", folder.resolve("state"));
        AtomicInteger batches = new AtomicInteger();
        room.onReceived(script -> batches.incrementAndGet());
        rooms.put(room, "ours");

        room.receive(Wire.of(1, items.length, 9, 0, Wire.of((Object[]) items), deletionOfTheOutermost));
        settle(room);

        assertThat(room.status().state()).isEqualTo(State.FAILED);
        assertThat(rooms.problems).singleElement().asString().contains("could not be applied", "Save it");
        assertThat(batches).hasValue(0);
        room.close();
        assertThat(rooms.open("ws://127.0.0.1/deep", folder.resolve("state"))
                        .files()
                        .addresses())
                .containsOnly("ours");
    }

    @Test
    void updatesThatKeepYjsBusyDoNotKeepTheRoomFromClosing() throws IOException {
        Room room = rooms.open("ws://127.0.0.1/busy", folder.resolve("state"));
        rooms.put(room, "ours");
        CompletableFuture<Thread> thread = new CompletableFuture<>();
        room.post(script -> {
            thread.complete(Thread.currentThread());
            // Each of these is compared with all that came before it, since all claim the same place.
            IntStream.range(1, 60_000)
                    .forEach(client -> room.receive(Wire.update(client, Wire.of(4, 1, "other", "x"))));
        });
        await(
                "Yjs is at work",
                () -> Arrays.toString(thread.join().getStackTrace()).contains("integrateStructs"));
        room.close();
        assertThat(rooms.open("ws://127.0.0.1/busy", folder.resolve("state"))
                        .files()
                        .addresses())
                .containsOnly("ours");
        assertThat(rooms.problems).isEmpty();
    }

    @Test
    void aSmallUpdateThatWouldFillTheMemoryIsRefused() {
        int count = (int) (Runtime.getRuntime().maxMemory() / 1000);
        Room room = rooms.detached();
        room.receive(Wire.of(1, count, 9, 0, Wire.repeated(Wire.of(0, 1), count), 0));
        settle(room);
        assertThat(rooms.problems).singleElement().asString().containsPattern("MB of memory|more than 96 MB");
        room.receive(Wire.file(9, "whole"));
        awaitFiles(room, "whole");
    }

    @Test
    void badPresenceIsReportedOnceAndTheWorkGoesOn() throws IOException {
        try (ScriptedServer server = ScriptedServer.emptyRoom()) {
            Room room = rooms.connected(server.address());
            AtomicInteger batches = new AtomicInteger();
            room.onReceived(script -> batches.incrementAndGet());
            for (String state : List.of(
                    "{", "5", "[".repeat(5000), "{\"a\":\"" + "a".repeat(RoomLimits.PRESENCE_CHARACTERS) + "\"}")) {
                server.send(ScriptedServer.BINARY, Wire.of(1, Wire.counted(Wire.of(1, 9, 1, state))));
            }
            server.send(ScriptedServer.BINARY, Wire.of(1, Wire.counted(Wire.of(1L << 40))));
            server.sendUpdate(Wire.file(9, "whole"));
            awaitFiles(room, "whole");
            settle(room);
            assertThat(batches).hasValue(1);
            assertThat(rooms.problems).singleElement().asString().contains("is not shown");
            assertThat(room.status().state()).isEqualTo(State.CONNECTED);
        }
    }

    @Test
    void hocuspocusIsFoundAtItsOwnPathAndItsRefusalNeverShowsTheToken() throws IOException {
        try (ScriptedServer server = new ScriptedServer(path -> path.equals("/app") ? 101 : 404)) {
            Room room = rooms.open(server.address());
            room.keepConnected(Optional.of("sesame"));
            await("the token has come", () -> !server.heard.isEmpty());
            assertThat(server.heard).startsWith("\4room\2\0\6sesame");
            server.send(ScriptedServer.BINARY, Wire.of("room", 2, 1, "sesame has expired\33[2J"));
            awaitState(room, State.REFUSED);
            assertThat(room.status().message()).endsWith("refused the token: \u2026 has expired [2J");
            assertThat(server.paths).containsExactly("/app/room", "/app");
        }
    }

    @Test
    void anAnswerThatIsNoWebSocketIsNamed() throws IOException {
        for (int status : List.of(200, 302, 401, 404)) {
            try (ScriptedServer server = new ScriptedServer(path -> status)) {
                Room room = rooms.open(server.address());
                assertThatThrownBy(() -> room.connect(NO_TOKEN, NO_MONITOR))
                        .hasMessageContaining("HTTP status " + status);
                assertThat(room.status().state()).isEqualTo(status == 401 ? State.REFUSED : State.OFFLINE);
            }
        }
    }
}
