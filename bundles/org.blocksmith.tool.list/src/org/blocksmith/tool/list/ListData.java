package org.blocksmith.tool.list;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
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
    static final String UNORDERED = "unordered";
    static final String ORDERED = "ordered";
    static final String CHECKLIST = "checklist";
    static final List<String> STYLES = List.of(UNORDERED, ORDERED, CHECKLIST);

    private static final JsonArray ONE_EMPTY_ITEM = JsonArray.of(JsonObject.EMPTY);

    static boolean isList(Json items, int depth) {
        if (items == JsonNull.NULL || items.equals(JsonArray.EMPTY)) {
            return true;
        }
        return depth < Limits.LIST_DEPTH
                && items instanceof JsonArray array
                && array.items().stream()
                        .allMatch(item -> !(text(item) instanceof JsonObject || text(item) instanceof JsonArray)
                                && isList(item.asObject().get("items"), depth + 1));
    }

    /** A list without items is shown with one empty item. */
    static JsonArray topItems(JsonObject data) {
        return data.array("items").isEmpty() ? ONE_EMPTY_ITEM : data.array("items");
    }

    private static String textKey(JsonObject item) {
        return item.has("text") && !item.has("content") ? "text" : "content";
    }

    private static Json text(Json item) {
        return item instanceof JsonObject object ? object.get(textKey(object)) : item;
    }

    static boolean isChecked(Json item) {
        return item.asObject().object("meta").flag("checked") || item.asObject().flag("checked");
    }

    static long start(JsonObject data) {
        return Math.max(0, Math.min(999_999_999, data.object("meta").number("start", 1)));
    }

    String style(JsonObject data) {
        JsonObject first = data.array("items").get(0).asObject();
        return STYLES.contains(data.text("style"))
                ? data.text("style")
                : first.has("checked") ? CHECKLIST : defaultStyle;
    }

    static List<Field> fields(JsonObject data) {
        List<Field> fields = new ArrayList<>();
        addFields(topItems(data), JsonPath.of("items"), fields);
        return fields;
    }

    private static void addFields(JsonArray items, JsonPath path, List<Field> fields) {
        for (int i = 0; i < items.size(); i++) {
            JsonPath at = path.index(i);
            fields.add(new Field(
                    items.get(i) instanceof JsonObject item ? at.key(textKey(item)) : at, Field.Format.HTML_LINES));
            addFields(items.get(i).asObject().array("items"), at.key("items"), fields);
        }
    }

    @Override
    public boolean checks(JsonObject data) {
        return style(data).equals(CHECKLIST);
    }

    @Override
    public List<Item> read(JsonObject data) {
        List<Item> flat = new ArrayList<>();
        flatten(topItems(data), 0, flat);
        return flat;
    }

    private static void flatten(JsonArray items, int depth, List<Item> flat) {
        for (Json item : items) {
            flat.add(new Item(text(item).asText(), Field.Format.HTML_LINES, depth, isChecked(item), item.asObject()));
            flatten(item.asObject().array("items"), depth + 1, flat);
        }
    }

    @Override
    public JsonObject write(JsonObject data, List<Item> items) {
        String style = style(data);
        JsonObject meta = data.object("meta");
        if (style.equals(ORDERED)) {
            meta = (meta.has("start") ? meta.with("start", start(data)) : meta)
                    .with("counterType", CounterStyle.of(data).id());
        }
        // Items in the place of the meta object are nothing that we know, so they stay.
        return data.with("style", style)
                .with("meta", data.array("meta").isEmpty() ? meta : data.get("meta"))
                .with("items", nest(new ArrayDeque<>(items), 0, style.equals(CHECKLIST)));
    }

    /** The list in another style, without what only the old one had. */
    JsonObject restyle(JsonObject data, String style) {
        return write(
                data.with("style", style)
                        .with(
                                "meta",
                                style.equals(ORDERED)
                                        ? data.object("meta")
                                        : data.object("meta").without("start").without("counterType")),
                read(data));
    }

    private static JsonArray nest(Deque<Item> flat, int depth, boolean checks) {
        List<Json> items = new ArrayList<>();
        while (!flat.isEmpty() && flat.element().depth() >= depth) {
            Item item = flat.pop();
            JsonObject rest = textKey(item.rest()).equals("text")
                    ? item.rest().without("text").without("checked")
                    : item.rest();
            JsonObject meta = checks
                    ? rest.object("meta").with("checked", item.checked())
                    : rest.object("meta").without("checked");
            items.add(rest.with("content", item.stored(Field.Format.HTML_LINES))
                    .with("meta", meta)
                    .with("items", nest(flat, depth + 1, checks)));
        }
        return JsonArray.of(items);
    }
}
