package org.blocksmith.tests.room;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.live.internal.room.RoomStatus.State;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/**
 * Opens rooms for one test, closes them after it, and collects their problems. The tests change a room by sending files into
 * it, so they depend on no layout.
 */
final class TestRooms implements AutoCloseable {
    static final IProgressMonitor NO_MONITOR = new NullProgressMonitor();
    static final Optional<String> NO_TOKEN = Optional.empty();

    private static final Duration PATIENCE = Duration.ofSeconds(60);

    final List<String> problems = new CopyOnWriteArrayList<>();

    private final List<Room> rooms = new ArrayList<>();
    private final Path scratch;

    TestRooms(Path scratch) {
        this.scratch = scratch;
    }

    static void await(String what, BooleanSupplier condition) {
        Instant end = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).as("waiting until " + what).isBefore(end);
            LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
        }
    }

    static void awaitState(Room room, State state) {
        await("the room is " + state, () -> room.status().state() == state);
    }

    static void awaitFiles(Room room, String... addresses) {
        await(
                "the room has " + List.of(addresses),
                () -> room.files().addresses().equals(Set.of(addresses)));
    }

    /** Returns when the jobs that are queued have run. */
    static void settle(Room room) {
        room.call(script -> true);
    }

    Room detached() {
        return watched(Room.detached());
    }

    Room open(String address) throws IOException {
        return watched(Room.open(RoomAddress.parse(address), Optional.empty(), NO_MONITOR));
    }

    Room open(String address, Path stateFolder) throws IOException {
        return watched(Room.open(RoomAddress.parse(address), Optional.of(stateFolder), NO_MONITOR));
    }

    Room connected(String address) throws IOException {
        Room room = open(address);
        room.connect(NO_TOKEN, NO_MONITOR);
        return room;
    }

    private Room watched(Room room) {
        rooms.add(room);
        room.onProblem(problems::add);
        return room;
    }

    /** Adds a file that holds its own address. */
    void put(Room room, String address) throws IOException {
        put(room, address, address.getBytes(StandardCharsets.UTF_8));
    }

    void put(Room room, String address, byte[] content) throws IOException {
        room.files().send(address, Files.write(Files.createTempFile(scratch, "sent", ""), content));
        settle(room);
    }

    @Override
    public void close() {
        rooms.forEach(Room::close);
    }
}
