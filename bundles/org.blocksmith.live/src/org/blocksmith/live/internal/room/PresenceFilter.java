package org.blocksmith.live.internal.room;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blocksmith.live.internal.yjs.WireReader;
import org.blocksmith.live.internal.yjs.WireWriter;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;

/**
 * Takes out of the awareness messages of one connection what no honest peer sends. One bad peer must not end the work of the
 * others, so the rest of a message still counts.
 */
final class PresenceFilter {
    private static final Labels LABELS = Labels.of(PresenceFilter.class);

    private final long ownId;
    private final Problems problems;
    private final Set<Long> present = new HashSet<>();
    private boolean hasReported;

    PresenceFilter(long ownId, Problems problems) {
        this.ownId = ownId;
        this.problems = problems;
    }

    /** The update with only its sound entries. */
    byte[] filter(byte[] update) {
        List<Entry> sound = new ArrayList<>();
        WireReader in = new WireReader(update);
        try {
            for (long count = in.number(); count > 0 && sound.size() < 2 * RoomLimits.PEERS; count--) {
                Entry entry = new Entry(in.number(), in.number(), in.text());
                if (admits(entry)) {
                    sound.add(entry);
                }
            }
        } catch (InputException e) {
            report();
        }
        WireWriter out = new WireWriter().number(sound.size());
        sound.forEach(entry -> out.number(entry.client()).number(entry.clock()).text(entry.state()));
        return out.toBytes();
    }

    private record Entry(long client, long clock, String state) {}

    /** Only we say what our own state is. If others think that we have left, Yjs must hear of it, and tells them otherwise. */
    private boolean admits(Entry entry) {
        if (entry.state().equals("null")) {
            return present.remove(entry.client()) || entry.client() == ownId;
        }
        if (entry.client() == ownId) {
            return false;
        }
        if (isObject(entry.state()) && (present.size() < RoomLimits.PEERS || present.contains(entry.client()))) {
            present.add(entry.client());
            return true;
        }
        report();
        return false;
    }

    private static boolean isObject(String state) {
        try {
            return state.length() <= RoomLimits.PRESENCE_CHARACTERS && Json.parse(state) instanceof JsonObject;
        } catch (InputException notJson) {
            return false;
        }
    }

    private void report() {
        if (!hasReported) {
            hasReported = true;
            problems.report(LABELS.get("data.presence"));
        }
    }
}
