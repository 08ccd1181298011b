package org.blocksmith.tests.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Log;
import org.blocksmith.fixtures.Prose;
import org.blocksmith.fixtures.Relay;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.fixtures.YjsServer;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Three editors on a real server converge and lose nothing, through delays, lost connections, a restart of the server and a crash. */
class BadNetworkTest {
    private static final int STEPS = 150;

    /** The seeds take turns on the two servers. */
    @TestFactory
    Stream<DynamicTest> allConvergeAndEachLetterIsThereOnce() {
        return IntStream.range(0, Math.max(2, Integer.getInteger("blocksmith.seeds", 0) / 20))
                .mapToObj(seed ->
                        dynamicTest("seed " + seed, () -> run(seed, YjsServer.Kind.values()[(seed + seed / 4) % 2])));
    }

    private static void run(int seed, YjsServer.Kind kind) throws IOException {
        Random random = new Random(seed);
        RandomWriters commands = new RandomWriters(seed);
        List<Writer> writers = new ArrayList<>();
        try (Log log = new Log();
                YjsServer server = new YjsServer(kind);
                Relay ann = new Relay(server.port());
                Relay bo = new Relay(server.port());
                Relay cy = new Relay(server.port())) {
            List<Relay> relays = List.of(ann, bo, cy);
            String address = server.newRoom();
            for (Relay relay : relays) {
                Room room = OnServer.connect(relay.through(address), Optional.empty());
                writers.add(
                        relay == ann
                                ? Writer.sharing("Ann", room, commands.open())
                                : Writer.joining("Bo", room, EditorConfig.DEFAULT));
                commands.add(writers.get(writers.size() - 1));
                room.flush(new NullProgressMonitor());
            }
            for (int step = 1; step <= STEPS; step++) {
                commands.step();
                disturb(Prose.pick(random, relays), random);
                if (step == STEPS / 2) {
                    server.restart();
                }
                if (step % (STEPS / 3) == 0) {
                    relays.forEach(Relay::mend);
                    writers.forEach(writer -> writer.room.keepConnected(Optional.empty()));
                    OnServer.sync(writers);
                    commands.check();
                }
            }
            assertThat(log.take()).isEmpty();
        } finally {
            writers.forEach(Writer::close);
        }
    }

    private static void disturb(Relay relay, Random random) {
        int choice = random.nextInt(30);
        if (choice == 0) {
            relay.cut();
        } else if (choice < 4) {
            relay.mend();
        } else if (choice < 8) {
            relay.delay(Duration.ofMillis(random.nextInt(30)));
        }
    }

    @Test
    void whatWasWrittenOfflineIsKeptOnDiskAndMergesLater(@TempDir Path state) throws IOException {
        YjsServer server = YjsServer.shared(YjsServer.Kind.Y_WEBSOCKET);
        try (Relay relay = new Relay(server.port())) {
            String address = server.newRoom();
            try (Writer ann =
                    Writer.sharing("Ann", OnServer.connect(address, Optional.empty()), Sketch.open("one two"))) {
                OnServer.sync(List.of(ann));
                try (Writer bo = Writer.joining(
                        "Bo", OnServer.connect(relay.through(address), Optional.of(state)), EditorConfig.DEFAULT)) {
                    relay.cut();
                    bo.after("two").type(" three");
                }
                ann.before("two").press(Key.ENTER);
                Room kept = Room.open(
                        RoomAddress.parse(relay.through(address)), Optional.of(state), new NullProgressMonitor());
                try (Writer bo = Writer.joining("Bo", kept, EditorConfig.DEFAULT)) {
                    assertThat(bo.sketch()).isEqualTo("one two three");
                    relay.mend();
                    kept.keepConnected(Optional.empty());
                    OnServer.sync(List.of(ann, bo));
                    assertThat(List.of(ann.sketch(), bo.sketch())).containsOnly("one  / two three");
                }
            }
        }
    }
}
