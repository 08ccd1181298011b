package org.blocksmith.live.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.model.Limits;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;

/** JSON pointers as RFC 6901 spells them, such as {@code /data/text}. Ours lead only through objects, and the empty one is the value itself. */
public final class Pointers {
    private Pointers() {}

    public static String child(String pointer, String key) {
        return pointer + "/" + key.replace("~", "~0").replace("/", "~1");
    }

    /** Whether the pointer is the other one, or leads through it. */
    public static boolean isWithin(String pointer, String outer) {
        return pointer.startsWith(outer)
                && (pointer.length() == outer.length() || pointer.charAt(outer.length()) == '/');
    }

    /** Whether the text is a pointer, and leads no deeper than a document can be. */
    static boolean isValid(String pointer) {
        return isWithin(pointer, "") && pointer.chars().filter(c -> c == '/').count() < Limits.JSON_DEPTH;
    }

    static List<String> keys(String pointer) {
        String[] parts = pointer.split("/", -1);
        List<String> keys = new ArrayList<>(parts.length);
        for (int i = 1; i < parts.length; i++) {
            keys.add(parts[i].replace("~1", "/").replace("~0", "~"));
        }
        return keys;
    }

    /** The value there, which is null if a key on the way is missing. The result is empty if the way leads through something that is no object. */
    public static Optional<Json> get(Json root, String pointer) {
        Json value = root;
        for (String key : keys(pointer)) {
            if (!isOpen(value)) {
                return Optional.empty();
            }
            value = value.asObject().get(key);
        }
        return Optional.of(value);
    }

    private static boolean isOpen(Json value) {
        return value instanceof JsonObject || value == JsonNull.NULL;
    }

    /** A copy with the value set, or with its key removed if there is no value. Missing objects on the way are made, but nothing else is overwritten. */
    public static Json set(Json root, String pointer, Optional<Json> value) {
        return set(root, keys(pointer), 0, value);
    }

    private static Json set(Json container, List<String> keys, int depth, Optional<Json> value) {
        if (depth == keys.size()) {
            return value.orElse(JsonNull.NULL);
        }
        JsonObject object = container.asObject();
        String key = keys.get(depth);
        if (!isOpen(container) || value.isEmpty() && !object.has(key)) {
            return container;
        }
        return value.isEmpty() && depth == keys.size() - 1
                ? object.without(key)
                : object.with(key, set(object.get(key), keys, depth + 1, value));
    }
}
