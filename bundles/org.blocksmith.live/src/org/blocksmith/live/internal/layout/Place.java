package org.blocksmith.live.internal.layout;

import java.util.Optional;
import java.util.regex.Pattern;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonString;

/** Where a node stands. The nodes of one holder are sorted by {@code order}, and then by their ids. */
public record Place(Holder holder, String order) {
    private static final Pattern ORDER = Pattern.compile("[0-9A-Za-z]*");

    /** The result is empty if the value is no place. */
    static Optional<Place> fromJson(Json json) {
        JsonArray parts = json.asArray();
        String pointer = parts.get(1).asText();
        String order = parts.get(3).asText();
        return Role.named(parts.get(2).asText())
                .filter(role ->
                        Pointers.isValid(pointer) && ORDER.matcher(order).matches())
                .map(role -> new Holder(parts.get(0).asText(), pointer, role))
                .filter(holder -> !holder.node().isEmpty() || holder.equals(Holder.DOCUMENT))
                .map(holder -> new Place(holder, order));
    }

    Json toJson() {
        return JsonArray.of(
                new JsonString(holder.node()),
                new JsonString(holder.pointer()),
                new JsonString(holder.role().storedName()),
                new JsonString(order));
    }
}
