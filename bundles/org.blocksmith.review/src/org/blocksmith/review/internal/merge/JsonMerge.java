package org.blocksmith.review.internal.merge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.review.internal.align.Likeness;
import org.blocksmith.tools.Field;

/** Merges objects by key, arrays by member, and the strings that are known to be text by word. Any other value is taken whole. */
final class JsonMerge {
    /** Stands for the value of a key that an object lacks. */
    private static final Json ABSENT = new JsonString("\0absent");

    private static final Likeness<Json> LIKENESS = Likeness.byJson(value -> value);

    private final Verdict verdict;
    private final Function<List<String>, Optional<Field.Format>> formats;

    /** @param formats tells, for the keys that lead to a string, how its text is stored if it is text */
    JsonMerge(Verdict verdict, Function<List<String>, Optional<Field.Format>> formats) {
        this.verdict = verdict;
        this.formats = formats;
    }

    /** A merge in which no string is text. */
    JsonMerge(Verdict verdict) {
        this(verdict, keys -> Optional.empty());
    }

    JsonObject objects(Three<JsonObject> objects) {
        return objects(objects, List.of());
    }

    private JsonObject objects(Three<JsonObject> objects, List<String> way) {
        Set<String> keys = new LinkedHashSet<>(objects.ours().keys());
        keys.addAll(objects.theirs().keys());
        Map<String, Json> merged = new LinkedHashMap<>();
        for (String key : keys) {
            Json value = values(
                    objects.map(object -> object.has(key) ? object.get(key) : ABSENT),
                    Stream.concat(way.stream(), Stream.of(key)).toList());
            if (value != ABSENT) {
                merged.put(key, value);
            }
        }
        return JsonObject.of(merged);
    }

    private Json values(Three<Json> values, List<String> way) {
        if (values.winner().isPresent()) {
            return verdict.of(values);
        }
        if (values.ours() instanceof JsonObject && values.theirs() instanceof JsonObject) {
            return objects(values.map(Json::asObject), way);
        }
        if (values.allMatch(value -> value instanceof JsonArray || value == ABSENT)) {
            JsonArray merged = arrays(values.map(value -> value.asArray().items()), way);
            return merged.isEmpty() && (values.ours() == ABSENT || values.theirs() == ABSENT) ? ABSENT : merged;
        }
        Optional<Field.Format> format = formats.apply(way);
        if (format.isPresent() && values.allMatch(value -> value instanceof JsonString && value != ABSENT)) {
            return new JsonString(TextMerge.merge(values.map(Json::asText), format.get(), verdict));
        }
        return verdict.of(values);
    }

    private JsonArray arrays(Three<List<Json>> arrays, List<String> way) {
        int size = arrays.base().size();
        if (arrays.allMatch(array -> array.size() == size && array.stream().allMatch(JsonNumber.class::isInstance))) {
            // In a row of numbers, such as widths, the place gives each its meaning.
            return JsonArray.of(IntStream.range(0, size)
                    .mapToObj(i -> verdict.of(arrays.map(array -> array.get(i))))
                    .toList());
        }
        List<Json> merged = new ArrayList<>();
        for (Member member : Ordering.of(arrays, LIKENESS)
                .kept(
                        verdict,
                        (each, side) -> !arrays.in(side)
                                .get(each.in(side))
                                .equals(arrays.base().get(each.base())))) {
            Side side = member.holder().orElseThrow();
            merged.add(
                    member.isInBoth()
                            ? values(
                                    new Three<>(
                                            member.base() < 0
                                                    ? ABSENT
                                                    : arrays.base().get(member.base()),
                                            arrays.ours().get(member.in(Side.OURS)),
                                            arrays.theirs().get(member.in(Side.THEIRS))),
                                    way)
                            : arrays.in(side).get(member.in(side)));
        }
        return JsonArray.of(merged);
    }
}
