package org.blocksmith.model.json;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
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
    public static final JsonObject EMPTY = new JsonObject(new String[0], new Json[0]);

    // These are arrays, never changed and never handed out, because one key in a long list looks up many thousand
    // members.
    private final String[] keys;
    private final Json[] values;

    private JsonObject(String[] keys, Json[] values) {
        this.keys = keys;
        this.values = values;
    }

    /** An object with the members in the map's order. */
    public static JsonObject of(Map<String, ? extends Json> members) {
        if (members.isEmpty()) {
            return EMPTY;
        }
        String[] keys = new String[members.size()];
        Json[] values = new Json[keys.length];
        int index = 0;
        for (Map.Entry<String, ? extends Json> member : members.entrySet()) {
            keys[index] = Objects.requireNonNull(member.getKey());
            values[index++] = Objects.requireNonNull(member.getValue());
        }
        return new JsonObject(keys, values);
    }

    /**
     * An object that keeps the very arrays, so the caller must not change them. The keys are distinct.
     *
     * @noreference This method is not API, and may change in any release.
     * @since 1.1
     */
    public static JsonObject wrap(String[] keys, Json[] values) {
        return new JsonObject(keys, values);
    }

    public static JsonObject of(String key, String value) {
        return EMPTY.with(key, value);
    }

    public static JsonObject of(String key, Json value) {
        return EMPTY.with(key, value);
    }

    public List<String> keys() {
        return Collections.unmodifiableList(Arrays.asList(keys));
    }

    /** The values, in the order of {@link #keys()}. */
    public List<Json> values() {
        return Collections.unmodifiableList(Arrays.asList(values));
    }

    private int indexOf(String key) {
        for (int i = 0; i < keys.length; i++) {
            if (keys[i].equals(key)) {
                return i;
            }
        }
        return -1;
    }

    public boolean isEmpty() {
        return keys.length == 0;
    }

    /** Whether the key is there, even with a null value. */
    public boolean has(String key) {
        return indexOf(key) >= 0;
    }

    /** The value, or {@link JsonNull#NULL} if the key is absent. */
    public Json get(String key) {
        int index = indexOf(key);
        return index < 0 ? JsonNull.NULL : values[index];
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
        Json value = get(key);
        return value != JsonNull.NULL
                && (value.asText().equalsIgnoreCase("true") || value.asText().equals("1"));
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
        int index = indexOf(key);
        if (index >= 0
                && (values[index] == value
                        || !(value instanceof JsonObject)
                                && !(value instanceof JsonArray)
                                && values[index].equals(value))) {
            return this;
        }
        Objects.requireNonNull(value);
        if (index >= 0) {
            Json[] newValues = values.clone();
            newValues[index] = value;
            return new JsonObject(keys, newValues);
        }
        return new JsonObject(appended(keys, Objects.requireNonNull(key)), appended(values, value));
    }

    private static <T> T[] appended(T[] array, T last) {
        T[] longer = Arrays.copyOf(array, array.length + 1);
        longer[array.length] = last;
        return longer;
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
        Json[] changed = values;
        for (int i = 0; i < keys.length; i++) {
            Json value = Objects.requireNonNull(change.apply(keys[i], values[i]));
            if (value != values[i]) {
                changed = changed == values ? values.clone() : changed;
                changed[i] = value;
            }
        }
        return changed == values ? this : new JsonObject(keys, changed);
    }

    private Map<String, Json> toMap() {
        Map<String, Json> members = new LinkedHashMap<>();
        for (int i = 0; i < keys.length; i++) {
            members.put(keys[i], values[i]);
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
                        && (Arrays.equals(keys, object.keys)
                                ? Arrays.equals(values, object.values)
                                : toMap().equals(object.toMap()));
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < keys.length; i++) {
            hash += keys[i].hashCode() ^ values[i].hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        return toJson();
    }
}
