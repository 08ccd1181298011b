package org.blocksmith.model.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The way to a value inside an object: {@code JsonPath.of("items").index(2).key("content")}.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public final class JsonPath {
    private final @Nullable JsonPath parent;
    private final String key;
    private final int index;

    private JsonPath(@Nullable JsonPath parent, String key, int index) {
        this.parent = parent;
        this.key = key;
        this.index = index;
    }

    /** The path to a key of the outermost object. */
    public static JsonPath of(String key) {
        return new JsonPath(null, key, -1);
    }

    /** The path to a key of the object that this path leads to. */
    public JsonPath key(String child) {
        return new JsonPath(this, child, -1);
    }

    /** The path to an item of the array that this path leads to. */
    public JsonPath index(int child) {
        return new JsonPath(this, "", Objects.checkIndex(child, Integer.MAX_VALUE));
    }

    /**
     * This path, followed by another that starts at the object that this one leads to.
     *
     * @since 1.1
     */
    public JsonPath then(JsonPath rest) {
        JsonPath above = rest.parent;
        return new JsonPath(above == null ? this : then(above), rest.key, rest.index);
    }

    /** The value, or {@link JsonNull#NULL} if any part of the way is missing. */
    public Json get(JsonObject root) {
        Json container = container(root);
        return index < 0 ? container.asObject().get(key) : container.asArray().get(index);
    }

    /** A copy of {@code root} with the value set. Missing containers are created. */
    public JsonObject set(JsonObject root, Json value) {
        Json container = container(root);
        Json changed = index < 0
                ? container.asObject().with(key, value)
                : container.asArray().with(index, value);
        JsonPath above = parent;
        return above == null ? changed.asObject() : above.set(root, changed);
    }

    /** A copy of {@code root} with many values set. Each container on their ways is copied once. */
    public static JsonObject setAll(JsonObject root, Map<JsonPath, ? extends Json> values) {
        if (values.isEmpty()) {
            return root;
        }
        Map<Optional<JsonPath>, Set<JsonPath>> children = new HashMap<>();
        for (JsonPath leaf : values.keySet()) {
            for (JsonPath step = leaf; step != null; step = step.parent) {
                JsonPath container = step.parent;
                children.computeIfAbsent(
                                container == null ? Optional.empty() : Optional.of(container),
                                above -> new LinkedHashSet<>())
                        .add(step);
            }
        }
        return rebuild(root, children.getOrDefault(Optional.empty(), Set.of()), children, values)
                .asObject();
    }

    private static Json rebuild(
            Json container,
            Set<JsonPath> steps,
            Map<Optional<JsonPath>, Set<JsonPath>> children,
            Map<JsonPath, ? extends Json> values) {
        JsonObject object = container.asObject();
        List<Json> items = new ArrayList<>(container.asArray().items());
        for (JsonPath step : steps) {
            Json old =
                    step.index < 0 ? object.get(step.key) : container.asArray().get(step.index);
            Json given = values.get(step);
            Json value = given != null
                    ? given
                    : rebuild(old, children.getOrDefault(Optional.of(step), Set.of()), children, values);
            if (step.index < 0) {
                object = object.with(step.key, value);
            } else {
                items.addAll(Collections.nCopies(Math.max(0, step.index + 1 - items.size()), JsonNull.NULL));
                items.set(step.index, value);
            }
        }
        return steps.iterator().next().index < 0 ? object : JsonArray.of(items);
    }

    /** The keys along the way, outermost first, without the array indexes. */
    public List<String> keys() {
        JsonPath above = parent;
        List<String> keys = above == null ? new ArrayList<>() : above.keys();
        if (index < 0) {
            keys.add(key);
        }
        return keys;
    }

    /**
     * The way, outermost first, with a {@link String} for each key and an {@link Integer} for each index.
     *
     * @noreference This method is not API, and may change in any release.
     * @since 1.1
     */
    public List<Object> steps() {
        JsonPath above = parent;
        List<Object> steps = above == null ? new ArrayList<>() : above.steps();
        steps.add(index < 0 ? key : Integer.valueOf(index));
        return steps;
    }

    private Json container(JsonObject root) {
        JsonPath above = parent;
        return above == null ? root : above.get(root);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonPath path
                && index == path.index
                && key.equals(path.key)
                && Objects.equals(parent, path.parent);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(parent) * 8191 + key.hashCode() + index;
    }

    @Override
    public String toString() {
        return parent == null ? key : parent + (index < 0 ? "." + key : "[" + index + "]");
    }
}
