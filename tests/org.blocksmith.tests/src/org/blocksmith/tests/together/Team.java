package org.blocksmith.tests.together;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.fixtures.Log;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.tools.EditorConfig;

/** Writers whose rooms have no server. Their updates reach each other only when the test passes them on. */
final class Team implements AutoCloseable {
    final List<Writer> writers = new ArrayList<>();
    private final Log log = new Log();

    /** All updates in the order in which they were made, as a server would relay them, and how many of them each writer has. */
    private final List<byte[]> updates = Collections.synchronizedList(new ArrayList<>());

    private final Map<Room, Integer> received = new HashMap<>();

    Writer share(EditorSession editor) throws IOException {
        writers.add(Writer.sharing("Ann", newRoom(), editor));
        return writers.get(writers.size() - 1);
    }

    Writer join(EditorConfig config) throws IOException {
        writers.forEach(Writer::awaitRoom);
        writers.add(Writer.joining("Bo", newRoom(), config));
        return writers.get(writers.size() - 1);
    }

    /** A room that has all updates so far, and whose own reach the others. */
    Room newRoom() {
        Room room = Room.detached();
        room.onUpdate(updates::add);
        deliver(room, Integer.MAX_VALUE);
        return room;
    }

    /** Hands the room up to so many of the updates that it lacks. Its editor does not take them yet. */
    void deliver(Room room, int count) {
        int from = received.getOrDefault(room, 0);
        int to = (int) Math.min(updates.size(), (long) from + count);
        IntStream.range(from, to).forEach(index -> room.receive(updates.get(index)));
        received.put(room, to);
        room.call(script -> true);
    }

    /** Lets everybody hear of everything, and checks that they then agree. */
    void sync() {
        int known;
        do {
            writers.forEach(Writer::catchUp);
            known = updates.size();
            writers.forEach(writer -> deliver(writer.room, Integer.MAX_VALUE));
            writers.forEach(Writer::catchUp);
        } while (updates.size() > known);
        assertThat(log.take()).isEmpty();
        for (Writer writer : writers) {
            writer.assertAgreesWith(writers.get(0));
        }
    }

    @Override
    public void close() {
        List<String> problems =
                writers.stream().flatMap(writer -> writer.problems.stream()).toList();
        writers.forEach(Writer::close);
        received.keySet().forEach(Room::close);
        log.close();
        assertThat(problems).isEmpty();
    }
}
