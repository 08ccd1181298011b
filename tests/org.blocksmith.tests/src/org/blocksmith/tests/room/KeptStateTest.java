package org.blocksmith.tests.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.blocksmith.tests.room.TestRooms.NO_MONITOR;
import static org.blocksmith.tests.room.TestRooms.NO_TOKEN;
import static org.blocksmith.tests.room.TestRooms.await;
import static org.blocksmith.tests.room.TestRooms.awaitFiles;
import static org.blocksmith.tests.room.TestRooms.settle;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blocksmith.fixtures.YjsServer;
import org.blocksmith.fixtures.YjsServer.Kind;
import org.blocksmith.live.internal.room.KeptRooms;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.room.RoomAddress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The state that a room keeps on disk. */
@Timeout(120)
class KeptStateTest {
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

    private static final String ADDRESS = "ws://127.0.0.1/kept";

    /** Leaves a log with one record for each of the files a, b and c, and returns it. */
    private Path logOfThree() throws IOException {
        Room room = rooms.open(ADDRESS, folder.resolve("state"));
        assertThat(room.hasKeptState()).isFalse();
        for (String address : List.of("a", "b", "c")) {
            rooms.put(room, address, ("content of " + address).getBytes(StandardCharsets.UTF_8));
            room.receive(Wire.of(0, 0));
        }
        room.close();
        return folder.resolve("state/updates");
    }

    private Room reopen() throws IOException {
        return rooms.open(ADDRESS, folder.resolve("state"));
    }

    private List<Path> setAside() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("state"))) {
            return files.filter(file -> file.toString().contains("updates-damaged"))
                    .toList();
        }
    }

    @ParameterizedTest
    @EnumSource
    void whatWasWrittenOfflineBeforeACrashMerges(Kind kind) throws IOException {
        String address = YjsServer.shared(kind).newRoom();
        Room ben = rooms.connected(address);
        Room anna = rooms.open(address, folder.resolve("before"));
        rooms.put(anna, "offline");
        rooms.put(ben, "meanwhile");
        // A crash leaves the log as it is at this moment, while the room is still open.
        Path after = Files.createDirectory(folder.resolve("after"));
        Files.copy(folder.resolve("before/updates"), after.resolve("updates"));

        Room revived = rooms.open(address, after);
        assertThat(revived.hasKeptState()).isTrue();
        assertThat(revived.files().folder().resolve("offline")).hasContent("offline");
        revived.keepConnected(NO_TOKEN);
        awaitFiles(ben, "offline", "meanwhile");
        awaitFiles(revived, "offline", "meanwhile");
        revived.close();
        assertThat(rooms.open(address, after).files().addresses()).containsOnly("offline", "meanwhile");
        assertThat(rooms.problems).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "30, 0", "0, 4096"})
    void aTornEndIsCutOffAndTheLogGoesOn(int lost, int zeros) throws IOException {
        Path log = logOfThree();
        byte[] bytes = Files.readAllBytes(log);
        Files.write(log, Arrays.copyOf(bytes, bytes.length - lost + zeros));
        Room room = reopen();
        rooms.put(room, "d");
        room.close();
        assertThat(reopen().files().addresses())
                .isEqualTo(lost > 0 ? Set.of("a", "b", "d") : Set.of("a", "b", "c", "d"));
        assertThat(rooms.problems).isEmpty();
        assertThat(setAside()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"content of c, 2", "Blocksmith, 0"})
    void aDamagedLogIsSetAsideAndReported(String hit, int readable) throws IOException {
        Path log = logOfThree();
        byte[] bytes = Files.readAllBytes(log);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf(hit)] ^= 1;
        Files.write(log, bytes);
        Room room = reopen();
        assertThat(room.files().addresses()).hasSize(readable);
        room.close();
        assertThat(reopen().files().addresses()).hasSize(readable);
        assertThat(setAside())
                .singleElement()
                .satisfies(copy -> assertThat(copy).hasBinaryContent(bytes));
        assertThat(rooms.problems)
                .singleElement()
                .asString()
                .contains("damaged", setAside().get(0).toString());
    }

    @Test
    void theLogOfALaterVersionIsLeftAlone() throws IOException {
        Path log = Files.writeString(logOfThree(), "Blocksmith room 2\nnews");
        assertThatThrownBy(this::reopen).hasMessageContaining("newer version");
        assertThatThrownBy(this::reopen).hasMessageContaining("newer version");
        assertThat(log).hasContent("Blocksmith room 2\nnews");
    }

    @Test
    void aLongLogIsCompacted() throws IOException {
        Room room = reopen();
        rooms.put(room, "before");
        for (int clock = 0; clock < 3000; clock++) {
            room.receive(Wire.of(1, 1, 9, clock, 0, 1, 0));
        }
        settle(room);
        await("the log is short", () -> folder.resolve("state/updates").toFile().length() < 200);
        rooms.put(room, "after");
        room.close();
        assertThat(reopen().files().addresses()).containsOnly("before", "after");
    }

    @Test
    void keptRoomsAreListedLockedAndForgotten() throws IOException {
        KeptRooms kept = new KeptRooms(folder.resolve("rooms"));
        RoomAddress address =
                RoomAddress.parse(YjsServer.shared(Kind.Y_WEBSOCKET).newRoom());
        assertThat(kept.list()).isEmpty();
        Room room = rooms.open(address.toString(), kept.folderOf(address));
        assertThat(kept.list()).isEmpty();
        rooms.put(room, "a");
        assertThatThrownBy(() -> rooms.open(address.toString(), kept.folderOf(address)))
                .hasMessageContaining("open already");
        assertThatThrownBy(() -> kept.forget(address)).hasMessageContaining("open already");
        room.close();
        rooms.open(address.toString(), kept.folderOf(address)).close();
        assertThat(kept.list()).singleElement().satisfies(entry -> {
            assertThat(entry.address()).isEqualTo(address);
            assertThat(entry.hasUnconfirmedChanges()).isTrue();
        });

        Room again = rooms.open(address.toString(), kept.folderOf(address));
        again.connect(Optional.of("sesame"), NO_MONITOR);
        again.flush(NO_MONITOR);
        assertThat(kept.list()).singleElement().matches(entry -> !entry.hasUnconfirmedChanges());
        again.close();
        try (Stream<Path> files = Files.walk(folder.resolve("rooms"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .allSatisfy(file -> assertThat(file)
                            .content(StandardCharsets.ISO_8859_1)
                            .doesNotContain("sesame"));
        }
        kept.forget(address);
        assertThat(folder.resolve("rooms")).isEmptyDirectory();
    }
}
