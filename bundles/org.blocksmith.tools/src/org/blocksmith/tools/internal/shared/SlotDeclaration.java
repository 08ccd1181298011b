package org.blocksmith.tools.internal.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.internal.declarations.Declaration;

/**
 * Where a container stores its blocks, as the {@code children} elements of its {@code plugin.xml} say. Each list of blocks is a
 * slot. Being declared, this is known without loading the tool, and cannot fail.
 *
 * @param patterns the ways to the slots in the data, such as {@code cols[].blocks}
 * @param countKey for a container that is flat in the file, the key that counts the following blocks that it holds
 * @param sideBySide the greatest number of slots if they are columns, and else 0
 */
public record SlotDeclaration(List<String> patterns, String countKey, int sideBySide) {
    private static final String EACH = "[]";
    private static final String KEYS = "[^.\\[\\]]+(\\.[^.\\[\\]]+)*";
    private static final Pattern PATTERN = Pattern.compile(KEYS + "(\\[](\\." + KEYS + ")?)?");

    /** @throws IllegalArgumentException naming what is wrong with the elements */
    static Optional<SlotDeclaration> read(Declaration tool) {
        List<Declaration> elements = tool.children("children");
        if (elements.isEmpty()) {
            return Optional.empty();
        }
        List<String> patterns =
                elements.stream().map(element -> attribute(element, "path")).toList();
        String count = attribute(elements.get(0), "count");
        String columns = attribute(elements.get(0), "sideBySide");
        if (count.isEmpty() ? !patterns.stream().allMatch(PATTERN.asMatchPredicate()) : !patterns.equals(List.of(""))) {
            throw new IllegalArgumentException("<children> needs either a count, or a path such as cols[].blocks");
        }
        if (!columns.isEmpty()
                && !(columns.matches("[2-9]")
                        && patterns.size() == 1
                        && patterns.get(0).contains(EACH))) {
            throw new IllegalArgumentException("sideBySide of <children> must be from 2 to 9, for one path with []");
        }
        return Optional.of(new SlotDeclaration(
                count.isEmpty() ? patterns : List.of(), count, columns.isEmpty() ? 0 : Integer.parseInt(columns)));
    }

    private static String attribute(Declaration element, String name) {
        return element.attribute(name).orElse("");
    }

    static SlotDeclaration fromJson(JsonObject json) {
        return new SlotDeclaration(
                json.array("patterns").items().stream().map(Json::asText).toList(), json.text("count"), (int)
                        json.number("sideBySide", 0));
    }

    JsonObject toJson() {
        return JsonObject.of(
                        "patterns",
                        JsonArray.of(patterns.stream().map(JsonString::new).toList()))
                .with("count", countKey)
                .with("sideBySide", sideBySide);
    }

    /** Whether the container's blocks follow it in the file, instead of lying in its data. */
    public boolean isFlat() {
        return !countKey.isEmpty();
    }

    /** The arrays of blocks in this data, in reading order. There are none for a flat container. */
    public List<JsonPath> paths(JsonObject data) {
        List<JsonPath> paths = new ArrayList<>();
        for (String pattern : patterns) {
            JsonPath start = arrayPath(pattern);
            if (pattern.contains(EACH)) {
                for (int i = 0; i < start.get(data).asArray().size(); i++) {
                    paths.add(extend(start.index(i), pattern.substring(pattern.indexOf(EACH) + EACH.length())));
                }
            } else {
                paths.add(start);
            }
        }
        return paths;
    }

    /** The path of the pattern up to its brackets, if it has any. */
    private static JsonPath arrayPath(String pattern) {
        String keys = pattern.contains(EACH) ? pattern.substring(0, pattern.indexOf(EACH)) : pattern;
        int dot = (keys + ".").indexOf('.');
        return extend(JsonPath.of(keys.substring(0, dot)), keys.substring(dot));
    }

    private static JsonPath extend(JsonPath start, String keys) {
        JsonPath path = start;
        for (String key : keys.split("\\.")) {
            path = key.isEmpty() ? path : path.key(key);
        }
        return path;
    }

    /** Whether the data has a slot, and nothing but blocks in any, or a count. Writing blocks into other data would overwrite something. */
    public boolean fits(JsonObject data) {
        List<JsonPath> paths = paths(data);
        return isFlat()
                ? !(data.get(countKey) instanceof JsonArray || data.get(countKey) instanceof JsonObject)
                : !paths.isEmpty() && paths.stream().allMatch(path -> holdsBlocks(path, data));
    }

    private static boolean holdsBlocks(JsonPath path, JsonObject data) {
        Json value = path.get(data);
        return value instanceof JsonArray blocks
                ? blocks.items().stream().allMatch(JsonObject.class::isInstance)
                : value == JsonNull.NULL && keeps(data, path.set(data, JsonArray.EMPTY));
    }

    /** Whether the second value only adds to the first. */
    private static boolean keeps(Json before, Json after) {
        if (before instanceof JsonObject object && after instanceof JsonObject other) {
            return object.keys().stream().allMatch(key -> keeps(object.get(key), other.get(key)));
        }
        if (before instanceof JsonArray array && after instanceof JsonArray other && array != other) {
            return IntStream.range(0, array.size()).allMatch(i -> keeps(array.get(i), other.get(i)));
        }
        return before == JsonNull.NULL || before == after;
    }

    /** The data of side-by-side slots with an empty one put in at the index. */
    public JsonObject withSlot(JsonObject data, int index) {
        JsonObject longer = editSlots(data, slots -> slots.add(index, JsonNull.NULL));
        return paths(longer).get(index).set(longer, JsonArray.EMPTY);
    }

    /** The data of side-by-side slots without the one at the index. */
    public JsonObject withoutSlot(JsonObject data, int index) {
        return editSlots(data, slots -> slots.remove(index));
    }

    private JsonObject editSlots(JsonObject data, Consumer<List<Json>> change) {
        JsonPath array = arrayPath(patterns.get(0));
        return array.set(data, array.get(data).asArray().edit(change));
    }
}
