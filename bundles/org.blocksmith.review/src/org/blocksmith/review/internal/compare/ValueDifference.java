package org.blocksmith.review.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;

/**
 * A value in which two JSON objects differ.
 *
 * @param way the keys and indexes that lead to it
 * @param values the value in each object, if that has it
 */
record ValueDifference(List<Object> way, Both<Optional<Json>> values) {
    /** The innermost values that differ. Arrays of different lengths differ as a whole. */
    static List<ValueDifference> between(Both<JsonObject> objects) {
        List<ValueDifference> found = new ArrayList<>();
        collect(List.of(), objects.map(Optional::<Json>of), found);
        return found;
    }

    private static void collect(List<Object> way, Both<Optional<Json>> values, List<ValueDifference> found) {
        if (values.areEqual()) {
            return;
        }
        Both<Json> both = values.map(value -> value.orElse(JsonNull.NULL));
        if (both.old() instanceof JsonObject old && both.now() instanceof JsonObject now) {
            Set<String> keys = new LinkedHashSet<>(now.keys());
            keys.addAll(old.keys());
            for (String key : keys) {
                collect(then(way, key), new Both<>(member(old, key), member(now, key)), found);
            }
        } else if (both.old() instanceof JsonArray old
                && both.now() instanceof JsonArray now
                && old.size() == now.size()) {
            for (int i = 0; i < old.size(); i++) {
                collect(then(way, i), new Both<>(Optional.of(old.get(i)), Optional.of(now.get(i))), found);
            }
        } else {
            found.add(new ValueDifference(way, values));
        }
    }

    private static Optional<Json> member(JsonObject object, String key) {
        return object.has(key) ? Optional.of(object.get(key)) : Optional.empty();
    }

    private static List<Object> then(List<Object> way, Object step) {
        return Stream.concat(way.stream(), Stream.of(step)).toList();
    }

    Change.Kind kind() {
        return values.old().isEmpty()
                ? Change.Kind.ADDED
                : values.now().isEmpty() ? Change.Kind.REMOVED : Change.Kind.CHANGED;
    }

    /** The way as JavaScript would write it, such as {@code data.files[0].url}. */
    String name() {
        return way.stream()
                .map(step -> step instanceof Integer ? "[" + step + "]" : "." + step)
                .collect(Collectors.joining())
                .substring(1);
    }

    Both<String> shown() {
        return values.map(value -> value.map(Json::toJson).orElse(""));
    }

    /** The object of one version, with the value that the other has. */
    JsonObject takeOver(JsonObject own, Version into) {
        return set(own, 0, values.in(into.other())).asObject();
    }

    private Json set(Json container, int depth, Optional<Json> value) {
        boolean last = depth == way.size() - 1;
        if (way.get(depth) instanceof Integer index) {
            JsonArray array = container.asArray();
            return array.with(index, last ? value.orElseThrow() : set(array.get(index), depth + 1, value));
        }
        String key = way.get(depth).toString();
        JsonObject object = container.asObject();
        return last && value.isEmpty()
                ? object.without(key)
                : object.with(key, last ? value.orElseThrow() : set(object.get(key), depth + 1, value));
    }
}
