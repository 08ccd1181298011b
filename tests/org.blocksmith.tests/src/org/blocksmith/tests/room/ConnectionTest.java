package org.blocksmith.tests.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.blocksmith.tests.room.TestRooms.NO_MONITOR;
import static org.blocksmith.tests.room.TestRooms.NO_TOKEN;
import static org.blocksmith.tests.room.TestRooms.await;
import static org.blocksmith.tests.room.TestRooms.awaitFiles;
import static org.blocksmith.tests.room.TestRooms.awaitState;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.blocksmith.fixtures.Relay;
import org.blocksmith.fixtures.YjsServer;
import org.blocksmith.fixtures.YjsServer.Kind;
import org.blocksmith.live.internal.room.RefusedTokenException;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.live.internal.room.RoomStatus.State;
import org.blocksmith.model.InputException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rooms on the two stock servers. */
@Timeout(120)
class ConnectionTest {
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

    @ParameterizedTest
    @EnumSource
    void changesPassBothWaysWithNoFlagForTheServer(Kind kind) throws IOException {
        String address = YjsServer.shared(kind).newRoom().replace("room-", "team/Über uns ");
        byte[] picture = new byte[3 << 20];
        new Random(1).nextBytes(picture);
        Room anna = rooms.open(address);
        rooms.put(anna, "before.png", picture);
        anna.connect(NO_TOKEN, NO_MONITOR);
        anna.flush(NO_MONITOR);

        Room ben = rooms.connected(address);
        assertThat(ben.isHocuspocus()).isEqualTo(kind == Kind.HOCUSPOCUS);
        assertThat(Files.readAllBytes(ben.files().folder().resolve("before.png")))
                .isEqualTo(picture);
        rooms.put(ben, "after.png");
        awaitFiles(anna, "before.png", "after.png");
        assertThat(rooms.problems).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aServerThatLostEverythingGetsItBack(Kind kind) throws IOException {
        try (YjsServer server = new YjsServer(kind)) {
            String address = server.newRoom();
            Room anna = rooms.connected(address);
            Room ben = rooms.connected(address);
            anna.keepConnected(NO_TOKEN);
            ben.keepConnected(NO_TOKEN);
            rooms.put(anna, "first");
            awaitFiles(ben, "first");

            server.stop();
            awaitState(anna, State.OFFLINE);
            rooms.put(anna, "anna");
            rooms.put(ben, "ben");
            server.start();
            anna.flush(NO_MONITOR);
            ben.flush(NO_MONITOR);

            assertThat(rooms.connected(address).files().addresses()).containsOnly("first", "anna", "ben");
            awaitFiles(anna, "first", "anna", "ben");
            awaitFiles(ben, "first", "anna", "ben");
            assertThat(rooms.problems).isEmpty();
        }
    }

    @Test
    void aConnectionThatFallsSilentIsReplacedAndWhatItSwallowedIsSentAgain() throws IOException {
        YjsServer server = YjsServer.shared(Kind.Y_WEBSOCKET);
        String address = server.newRoom();
        Room ben = rooms.connected(address);
        try (Relay relay = new Relay(server.port())) {
            Room anna;
            System.setProperty("blocksmith.live.timeout", "1");
            try {
                anna = rooms.open(relay.through(address));
            } finally {
                System.clearProperty("blocksmith.live.timeout");
            }
            List<String> statuses = new CopyOnWriteArrayList<>();
            anna.onStatus(() -> statuses.add(anna.status().message()));
            anna.keepConnected(NO_TOKEN);
            anna.flush(NO_MONITOR);

            relay.stall();
            rooms.put(anna, "swallowed");
            awaitFiles(ben, "swallowed");
            assertThat(statuses).anyMatch(status -> status.contains("no answer for"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theOthersHearWhenSomeoneComesAndLeaves(Kind kind) throws IOException {
        String address = YjsServer.shared(kind).newRoom();
        Room anna = rooms.connected(address);
        AtomicInteger news = new AtomicInteger();
        anna.onReceived(script -> news.incrementAndGet());
        Room ben = rooms.connected(address);
        await("Ben has come", () -> news.get() == 1);
        ben.close();
        await("Ben has left", () -> news.get() == 2);
    }

    @ParameterizedTest
    @EnumSource
    void onlyHocuspocusForgetsARoomWithItsLastClient(Kind kind) throws IOException {
        Room room = rooms.connected(YjsServer.shared(kind).newRoom());
        rooms.put(room, "a");
        room.flush(NO_MONITOR);
        assertThat(room.isKeptWithoutUs(NO_MONITOR)).isEqualTo(kind == Kind.Y_WEBSOCKET);
    }

    @ParameterizedTest
    @EnumSource
    void aBurstOfChangesOverASlowLineArrivesWhole(Kind kind) throws IOException {
        YjsServer server = YjsServer.shared(kind);
        String address = server.newRoom();
        Path file = Files.write(folder.resolve("file"), new byte[20_000]);
        try (Relay relay = new Relay(server.port())) {
            relay.delay(Duration.ofMillis(20));
            Room anna = rooms.connected(relay.through(address));
            IntStream.range(0, 400).forEach(i -> anna.files().send("file" + i, file));
            anna.flush(NO_MONITOR);
            assertThat(rooms.connected(address).files().addresses()).hasSize(400);
        }
    }

    @Test
    void aTokenIsRefusedOrReadsOrWrites() throws IOException {
        try (YjsServer server = YjsServer.withToken("sesame")) {
            String address = server.newRoom();
            Room anna = rooms.open(address);
            assertThatThrownBy(() -> anna.connect(NO_TOKEN, NO_MONITOR))
                    .isInstanceOf(RefusedTokenException.class)
                    .hasMessageContaining("wants a token");
            anna.keepConnected(Optional.of("guess"));
            await("it is refused", () -> anna.status().message().contains("refused the token"));
            assertThat(anna.status().state()).isEqualTo(State.REFUSED);
            assertThat(anna.status().message()).doesNotContain("guess");
            anna.connect(Optional.of("sesame"), NO_MONITOR);
            rooms.put(anna, "anna");
            anna.flush(NO_MONITOR);

            Room ben = rooms.open(address);
            ben.connect(Optional.of("sesame-reader"), NO_MONITOR);
            ben.flush(NO_MONITOR);
            assertThat(ben.files().addresses()).containsOnly("anna");
            assertThat(ben.isReadOnly()).isTrue();
            assertThat(rooms.problems).singleElement().asString().contains("only read");
            rooms.put(ben, "ben");
            assertThatThrownBy(() -> ben.flush(NO_MONITOR))
                    .isInstanceOf(RefusedTokenException.class)
                    .hasMessageContaining("only read");

            ben.keepConnected(Optional.of("sesame"));
            awaitFiles(anna, "anna", "ben");
        }
    }

    @Test
    void anUnreachableServerIsNamedAndWaitingForItCanBeCancelled() throws IOException {
        YjsServer server = YjsServer.shared(Kind.Y_WEBSOCKET);
        try (Relay relay = new Relay(server.port())) {
            relay.cut();
            Room room = rooms.open(relay.through(server.newRoom()));
            assertThatThrownBy(() -> room.connect(NO_TOKEN, NO_MONITOR))
                    .hasMessageStartingWith("No connection to 127.0.0.1:" + relay.port());
            assertThatThrownBy(() -> room.flush(NO_MONITOR)).hasMessageStartingWith("No connection");

            relay.mend();
            relay.delay(Duration.ofHours(1));
            IProgressMonitor cancelling = new NullProgressMonitor() {
                @Override
                public void subTask(String name) {
                    setCanceled(name.startsWith("Connecting"));
                }
            };
            assertThatThrownBy(() -> room.connect(NO_TOKEN, cancelling)).isInstanceOf(OperationCanceledException.class);
            awaitState(room, State.OFFLINE);
        }
    }

    @Test
    void anAddressHasOneSpellingAndNoSecret() throws IOException {
        RoomAddress address = RoomAddress.parse(" WSS://Example.org:443/team/Über uns/ ");
        assertThat(address).hasToString("wss://example.org/team/%C3%9Cber%20uns");
        assertThat(address.name()).isEqualTo("Über uns");
        for (String bad : List.of(
                "",
                "sesame",
                "http://h/sesame",
                "ws://sesame",
                "ws://sesame/",
                "ws://h:99999/sesame",
                "ws://a:sesame@h/r",
                "ws://h/r?token=sesame",
                "ws://h/r#sesame",
                "ws://h/sesame%00")) {
            assertThatThrownBy(() -> RoomAddress.parse(bad), bad)
                    .isInstanceOf(InputException.class)
                    .hasMessageNotContaining("sesame");
        }
    }
}
