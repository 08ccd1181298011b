package org.blocksmith.tests.together;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.room.RoomAddress;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Writers whose rooms are connected to a real server. */
final class OnServer {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private OnServer() {}

    static Room connect(String address, Optional<Path> state) throws IOException {
        Room room = Room.open(RoomAddress.parse(address), state, new NullProgressMonitor());
        room.connect(Optional.empty(), new NullProgressMonitor());
        room.keepConnected(Optional.empty());
        return room;
    }

    /** Each round is a trip to the server and back for every writer, after which the editors take in what has come. */
    static void until(List<Writer> writers, BooleanSupplier condition) throws IOException {
        long end = System.nanoTime() + PATIENCE.toNanos();
        do {
            for (Writer writer : writers) {
                writer.room.flush(new NullProgressMonitor());
            }
            writers.forEach(Writer::catchUp);
            assertThat(System.nanoTime() < end)
                    .as("The condition has come true")
                    .isTrue();
        } while (!condition.getAsBoolean());
    }

    /** After the first round the server has everything, and after the second everybody has. The third is for what those updates set off. */
    static void sync(List<Writer> writers) throws IOException {
        AtomicInteger rounds = new AtomicInteger();
        until(writers, () -> rounds.incrementAndGet() == 3);
    }
}
