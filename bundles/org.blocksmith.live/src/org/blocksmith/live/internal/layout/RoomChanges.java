package org.blocksmith.live.internal.layout;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * New values for keys of the room's three maps.
 *
 * @param overrides by a node's id and a pointer. An empty value stands for a key that was deleted.
 */
public record RoomChanges(
        Map<String, String> records, Map<String, Optional<String>> overrides, Map<String, RoomText> texts) {
    public RoomChanges() {
        this(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    }

    public boolean isEmpty() {
        return records.isEmpty() && overrides.isEmpty() && texts.isEmpty();
    }
}
