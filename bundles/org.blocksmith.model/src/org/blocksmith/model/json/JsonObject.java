package org.blocksmith.model.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A JSON object. Keys keep their order, which equality ignores. The typed getters forgive what real documents contain:
 * an absent key, a null, or a number written as a string.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public final class JsonObject implements Json {
    public static final JsonObject EMPTY = new JsonObject(List.of(), List.of());

    private final List<String> keys;
    private final List<Json> values;

    private JsonObject(List<String> keys, List<Json> values) {
        this.keys = keys;
        this.values = values;
    }

    /** An object with the members in the map's order. */
    public static JsonObject of(Map<String, ? extends Json> members) {
        return members.isEmpty() ? EMPTY : new JsonObject(List.copyOf(members.keySet()), List.copyOf(members.values()));
    }

    public static JsonObject of(String key, String value) {
        return EMPTY.with(key, value);
    }

    public static JsonObject of(String key, Json value) {
        return EMPTY.with(key, value);
    }

    public List<String> keys() {
        return keys;
    }

    /** The values, in the order of {@link #keys()}. */
    public List<Json> values() {
        return values;
    }

    public boolean isEmpty() {
        return keys.isEmpty();
    }

    /** Whether the key is there, even with a null value. */
    public boolean has(String key) {
        return keys.contains(key);
    }

    /** The value, or {@link JsonNull#NULL} if the key is absent. */
    public Json get(String key) {
        int index = keys.indexOf(key);
        return index < 0 ? JsonNull.NULL : values.get(index);
    }

    /** The value as {@link Json#asText()} gives it, which is empty if the key is absent. */
    public String text(String key) {
        return get(key).asText();
    }

    /** The value if it is an object, and else the empty object. */
    public JsonObject object(String key) {
        return get(key).asObject();
    }

    /** The value if it is an array, and else the empty array. */
    public JsonArray array(String key) {
        return get(key).asArray();
    }

    /** True for {@code true}, {@code "true"} and {@code 1}. */
    public boolean flag(String key) {
        String text = text(key);
        return text.equalsIgnoreCase("true") || text.equals("1");
    }

    /** The whole part of a number or numeric string, else {@code fallback}. */
    public long number(String key, long fallback) {
        String text = text(key).strip();
        if (text.isEmpty()) {
            return fallback;
        }
        try {
            double value = Double.parseDouble(text);
            return Double.isFinite(value) ? (long) value : fallback;
        } catch (NumberFormatException notNumeric) {
            return fallback;
        }
    }

    /** A copy with the key set, in its old place or else at the end. */
    public JsonObject with(String key, Json value) {
        int index = keys.indexOf(key);
        if (index >= 0
                && (values.get(index) == value
                        || !(value instanceof JsonObject)
                                && !(value instanceof JsonArray)
                                && values.get(index).equals(value))) {
            return this;
        }
        List<Json> newValues = new ArrayList<>(values);
        if (index >= 0) {
            newValues.set(index, value);
            return new JsonObject(keys, List.copyOf(newValues));
        }
        List<String> newKeys = new ArrayList<>(keys);
        newKeys.add(key);
        newValues.add(value);
        return new JsonObject(List.copyOf(newKeys), List.copyOf(newValues));
    }

    public JsonObject with(String key, String value) {
        return with(key, new JsonString(value));
    }

    public JsonObject with(String key, long value) {
        return with(key, new JsonNumber(value));
    }

    public JsonObject with(String key, boolean value) {
        return with(key, JsonBoolean.of(value));
    }

    /** A shallow merge, in which the members of {@code other} win. */
    public JsonObject withAll(JsonObject other) {
        Map<String, Json> members = toMap();
        members.putAll(other.toMap());
        return of(members);
    }

    public JsonObject without(String key) {
        if (!has(key)) {
            return this;
        }
        Map<String, Json> members = toMap();
        members.remove(key);
        return of(members);
    }

    /** A copy with each value replaced by the function of its key and itself. */
    public JsonObject map(BiFunction<String, Json, Json> change) {
        List<Json> changed = new ArrayList<>(values.size());
        for (int i = 0; i < keys.size(); i++) {
            changed.add(change.apply(keys.get(i), values.get(i)));
        }
        return IntStream.range(0, changed.size()).allMatch(i -> changed.get(i) == values.get(i))
                ? this
                : new JsonObject(keys, List.copyOf(changed));
    }

    private Map<String, Json> toMap() {
        Map<String, Json> members = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            members.put(keys.get(i), values.get(i));
        }
        return members;
    }

    @Override
    public JsonObject asObject() {
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof JsonObject object
                        && (keys == object.keys || keys.equals(object.keys)
                                ? values.equals(object.values)
                                : toMap().equals(object.toMap()));
    }

    @Override
    public int hashCode() {
        return toMap().hashCode();
    }

    @Override
    public String toString() {
        return toJson();
    }
}
