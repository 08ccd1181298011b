package org.blocksmith.tool.list;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.blocksmith.model.Limits;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.ItemList;

/**
 * Reads every shape that a list's items have had: strings, {@code {text, checked}}, and {@code {content, meta, items}}.
 * It writes the last.
 */
record ListData(String defaultStyle, int levels) implements ItemList {

    private static final JsonArray ONE_EMPTY_ITEM = JsonArray.of(JsonObject.EMPTY);

    static boolean isList(Json items, int depth) {
        if (items == JsonNull.NULL || items instanceof JsonArray none && none.isEmpty()) {
            return true;
        }
        if (depth >= Limits.LIST_DEPTH || !(items instanceof JsonArray array)) {
            return false;
        }
        for (int i = 0; i < array.size(); i++) {
            if (!isItem(array.get(i), depth)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isItem(Json item, int depth) {
        Json text = text(item);
        return !(text instanceof JsonObject || text instanceof JsonArray)
                && isList(item.asObject().get("items"), depth + 1);
    }

    /** Whether the item has one of the known shapes, and so holds no text under a key that would not be shown. */
    static boolean isKnownItem(Json item) {
        return item instanceof JsonObject object
                ? object.has(textKey(object))
                        || Set.of("meta", "items", "checked").containsAll(object.keys())
                : !(item instanceof JsonArray);
    }

    /** A list without items is shown with one empty item. */
    static JsonArray topItems(JsonObject data) {
        return data.array("items").isEmpty() ? ONE_EMPTY_ITEM : data.array("items");
    }

    private static String textKey(JsonObject item) {
        return !item.has("content") && item.has("text") ? "text" : "content";
    }

    private static Json text(Json item) {
        return item instanceof JsonObject object ? object.get(textKey(object)) : item;
    }

    private static boolean isChecked(Json item) {
        return item.asObject().object("meta").flag("checked") || item.asObject().flag("checked");
    }

    static long start(JsonObject data) {
        return Math.max(0, Math.min(999_999_999, data.object("meta").number("start", 1)));
    }

    /** The style of the outermost items, and of all others that have none of their own. */
    ListStyle outerStyle(JsonObject data) {
        String stored = data.text("style").toLowerCase(Locale.ROOT);
        boolean oldChecklist = data.array("items").get(0).asObject().has("checked");
        return new ListStyle(
                ListStyle.KINDS.contains(stored) ? stored : oldChecklist ? ListStyle.CHECKLIST : defaultStyle,
                CounterStyle.of(data));
    }

    /** The style of an item in a list whose outermost items have the style {@code outer}. */
    static ListStyle styleOf(Item item, ListStyle outer) {
        return item.depth() == 0 ? outer : ListStyle.named(item.style(), outer);
    }

    @Override
    public String style(JsonObject data) {
        return outerStyle(data).name();
    }

    @Override
    public JsonObject withStyle(JsonObject data, String name) {
        ListStyle style = ListStyle.named(name, outerStyle(data));
        JsonObject restyled = data.with("style", style.kind());
        return write(
                style.isOrdered()
                        ? restyled.with(
                                "meta",
                                data.object("meta")
                                        .with("counterType", style.counter().id()))
                        : restyled,
                read(data));
    }

    /** A numbered list goes on with one that has the next number, the same first number, or none of its own. */
    @Override
    public boolean continues(JsonObject data, JsonObject following) {
        long next = start(following);
        boolean counts = !outerStyle(data).isOrdered()
                || next == 1
                || next == start(data)
                || next == start(data) + topItems(data).size();
        return counts && outerStyle(data).equals(outerStyle(following));
    }

    @Override
    public Optional<JsonObject> countedOn(JsonObject data, JsonObject previous) {
        if (!outerStyle(data).isOrdered() || !outerStyle(data).equals(outerStyle(previous))) {
            return Optional.empty();
        }
        long next = start(previous) + topItems(previous).size();
        return Optional.of(
                start(data) == next
                        ? data
                        : data.with("meta", data.object("meta").with("start", next)));
    }

    static List<Field> fields(JsonObject data) {
        List<Field> fields = new ArrayList<>();
        addFields(topItems(data), JsonPath.of("items"), fields);
        return fields;
    }

    private static void addFields(JsonArray items, JsonPath path, List<Field> fields) {
        for (int i = 0; i < items.size(); i++) {
            Json stored = items.get(i);
            JsonPath at = path.index(i);
            fields.add(
                    new Field(stored instanceof JsonObject item ? at.key(textKey(item)) : at, Field.Format.HTML_LINES));
            JsonArray children = stored.asObject().array("items");
            if (!children.isEmpty()) {
                addFields(children, at.key("items"), fields);
            }
        }
    }

    @Override
    public boolean checks(JsonObject data) {
        return outerStyle(data).hasBoxes();
    }

    @Override
    public boolean checks(JsonObject data, Item item) {
        return ListStyle.named(item.style(), outerStyle(data)).hasBoxes();
    }

    @Override
    public List<Item> read(JsonObject data) {
        List<Item> flat = new ArrayList<>();
        flatten(topItems(data), 0, flat);
        return flat;
    }

    static Item item(Json stored, int depth) {
        return new Item(text(stored).asText(), Field.Format.HTML_LINES, depth, isChecked(stored), stored.asObject());
    }

    private static void flatten(JsonArray items, int depth, List<Item> flat) {
        for (int i = 0; i < items.size(); i++) {
            Json item = items.get(i);
            flat.add(item(item, depth));
            flatten(item.asObject().array("items"), depth + 1, flat);
        }
    }

    /** An outermost item by its index among those, and an index into it and all that lies under it. */
    private record Place(int outermost, int within) {
        static Place of(JsonArray items, int index) {
            int outermost = 0;
            int within = index;
            for (int size = sizeOf(items.get(0)); within >= size; size = sizeOf(items.get(++outermost))) {
                within -= size;
            }
            return new Place(outermost, within);
        }

        /** The list with no other outermost item. */
        JsonObject alone(JsonObject data) {
            return data.with("items", JsonArray.of(topItems(data).get(outermost)));
        }
    }

    @Override
    public Item itemAt(JsonObject data, int index) {
        Place place = Place.of(topItems(data), index);
        return read(place.alone(data)).get(place.within());
    }

    /** The run is the one outermost item that holds the index. A list in an older shape is written anew as a whole. */
    @Override
    public JsonObject editAround(JsonObject data, int index, ObjIntConsumer<List<Item>> change) {
        Place place = Place.of(topItems(data), index);
        List<Json> all = new ArrayList<>(topItems(data).items());
        if (!all.remove(place.outermost()).asObject().has("meta") || !data.has("style")) {
            return ItemList.super.editAround(data, index, change);
        }
        JsonObject part = ItemList.super.editAround(place.alone(data), place.within(), change);
        all.addAll(place.outermost(), part.array("items").items());
        return part.with("items", JsonArray.of(all));
    }

    /** Counts an item with all that lies under it. */
    private static int sizeOf(Json item) {
        JsonArray children = item.asObject().array("items");
        int size = 1;
        for (int i = 0; i < children.size(); i++) {
            size += sizeOf(children.get(i));
        }
        return size;
    }

    @Override
    public JsonObject write(JsonObject data, List<Item> items) {
        ListStyle style = outerStyle(data);
        JsonObject meta = data.object("meta");
        meta = style.isOrdered()
                ? (meta.has("start") ? meta.with("start", start(data)) : meta)
                        .with("counterType", style.counter().id())
                : meta.without("start").without("counterType");
        // Items in the place of the meta object are nothing that we know, so they stay.
        return data.with("style", style.kind())
                .with("meta", data.array("meta").isEmpty() ? meta : data.get("meta"))
                .with("items", nest(new ArrayDeque<>(items), 0, style, topItems(data)));
    }

    /** What has not changed stays the very same object, so that one key in a long list copies little and undo holds little. */
    private static JsonArray nest(Deque<Item> flat, int depth, ListStyle outer, JsonArray before) {
        if (flat.isEmpty() || flat.element().depth() < depth) {
            return JsonArray.EMPTY;
        }
        List<Json> items = new ArrayList<>();
        boolean same = true;
        while (!flat.isEmpty() && flat.element().depth() >= depth) {
            Item item = flat.pop();
            ListStyle style = styleOf(item, outer);
            JsonObject rest =
                    item.withStyle(style.equals(outer) ? "" : style.name()).rest();
            if (textKey(rest).equals("text")) {
                rest = rest.without("text").without("checked");
            }
            JsonObject meta = style.hasBoxes()
                    ? rest.object("meta").with("checked", item.checked())
                    : rest.object("meta").without("checked");
            JsonObject written = rest.with("content", item.stored(Field.Format.HTML_LINES))
                    .with("meta", meta)
                    .with("items", nest(flat, depth + 1, outer, rest.array("items")));
            same &= written == before.get(items.size());
            items.add(written);
        }
        return same && items.size() == before.size() ? before : JsonArray.of(items);
    }
}
