package org.blocksmith.tests.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blocksmith.tests.room.TestRooms.awaitFiles;
import static org.blocksmith.tests.room.TestRooms.settle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.room.RoomLimits;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Pictures and attachments that travel in a room. */
@Timeout(120)
class RoomFilesTest {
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

    @Test
    void aFileIsInTheFolderBeforeListenersHearOfIt() throws IOException {
        Room anna = rooms.detached();
        Room ben = rooms.detached();
        List<byte[]> sent = new CopyOnWriteArrayList<>();
        anna.onUpdate(sent::add);
        anna.onUpdate(ben::receive);
        Path copy = ben.files().folder().resolve("assets/grüne wiese.png");
        List<Boolean> wasThere = new CopyOnWriteArrayList<>();
        ben.onReceived(script -> wasThere.add(Files.exists(copy)));

        rooms.put(anna, "./assets/grüne%20wiese.png", new byte[] {1, 2});
        rooms.put(anna, "./assets/grüne%20wiese.png", new byte[] {1, 2});
        settle(ben);
        assertThat(wasThere).containsExactly(true);
        assertThat(copy).hasBinaryContent(new byte[] {1, 2});
        assertThat(rooms.problems).isEmpty();

        rooms.put(anna, "./assets/grüne%20wiese.png", new byte[] {3});
        assertThat(rooms.problems).singleElement().asString().contains("another file of that name");
        assertThat(sent).hasSize(1);
        ben.close();
        assertThat(ben.files().folder()).doesNotExist();
    }

    @Test
    void halfASurrogatePairDoesNotStopAnUpdate() throws IOException {
        Room anna = rooms.detached();
        Room ben = rooms.detached();
        anna.onUpdate(ben::receive);
        rooms.put(anna, "a.png#\ud83d \ud83d\ude00");
        awaitFiles(ben, "a.png#\ufffd \ud83d\ude00");
    }

    @Test
    void noUnsafeAddressIsWritten() throws IOException {
        Room room = rooms.open("ws://127.0.0.1/files", folder.resolve("state"));
        List<String> unsafe = List.of(
                "",
                ".",
                "../out",
                "a/../../out",
                "%2e%2e/out",
                folder.resolve("out").toString(),
                "file:out",
                "C:out",
                "a\\b",
                "a%5Cb",
                ".git/hooks/pre-commit",
                "a/.profile",
                "%2Egit/config",
                "\u200c.git/config",
                "GIT~1/config",
                "a/b:stream",
                "NUL",
                "a/com1.png",
                "a./b",
                "a%20",
                "a%00",
                "a%0Ab",
                "a*",
                "Desktop.ini",
                "n".repeat(256),
                "a/".repeat(20) + "b");
        for (int i = 0; i < unsafe.size(); i++) {
            rooms.problems.clear();
            room.receive(Wire.file(i + 1, unsafe.get(i)));
            settle(room);
            assertThat(rooms.problems)
                    .as(unsafe.get(i))
                    .singleElement()
                    .asString()
                    .contains("not taken", "Its name");
        }
        assertThat(room.files().addresses()).isEmpty();
        assertThat(room.files().folder()).doesNotExist();
        assertThat(folder.toFile().list()).containsOnly("state");

        rooms.problems.clear();
        rooms.put(room, ".hidden/own.png");
        assertThat(rooms.problems).singleElement().asString().contains("will not see", "hidden");
    }

    @Test
    void filesHaveALimitEachAndTogether() throws IOException {
        Room room = rooms.detached();
        rooms.put(room, "huge", new byte[RoomLimits.FILE_BYTES + 1]);
        room.receive(Wire.update(9, Wire.fileItem("theirs", new byte[RoomLimits.FILE_BYTES + 1])));
        for (String address : List.of("a", "b", "c", "d", "e")) {
            rooms.put(room, address, new byte[RoomLimits.FILE_BYTES]);
        }
        room.receive(Wire.update(10, Wire.of(0x28, 1, "files", "number", 1, 125, 5)));
        settle(room);
        assertThat(room.files().addresses()).containsOnly("a", "b", "c", "d");
        assertThat(rooms.problems)
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("huge", "at most 8 MB"),
                        problem -> assertThat(problem).contains("theirs", "at most 8 MB"),
                        problem -> assertThat(problem).contains("file e", "32 MB"),
                        problem -> assertThat(problem).contains("number", "not an array of bytes"));
    }
}
