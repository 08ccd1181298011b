package org.blocksmith.live.ui.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.workbench.internal.Settings;

/** The addresses of the rooms that were entered last, the newest first. An address never holds a secret. */
final class RecentRooms {
    private static final String KEY = "recentRooms";
    private static final int MOST = 10;

    private RecentRooms() {}

    static List<String> addresses() {
        return Settings.node().get(KEY, "").lines().toList();
    }

    static void add(RoomAddress address) {
        Settings.put(
                KEY,
                Stream.concat(Stream.of(address.toString()), addresses().stream())
                        .distinct()
                        .limit(MOST)
                        .collect(Collectors.joining("\n")));
    }
}
