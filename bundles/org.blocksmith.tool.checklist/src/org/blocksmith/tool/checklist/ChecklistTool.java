package org.blocksmith.tool.checklist;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Conversion;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.ItemList;
import org.jsoup.nodes.Element;

/** A flat list of things to check off: {@code {items: [{text, checked}]}}. */
public final class ChecklistTool implements BlockTool, ItemList {

    @Override
    public boolean accepts(JsonObject data) {
        Json items = data.get("items");
        return (items == JsonNull.NULL || items instanceof JsonArray)
                && items.asArray().items().stream()
                        .allMatch(item -> item instanceof JsonObject || item == JsonNull.NULL)
                && Field.areText(fields(data), data);
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return data.get("items") instanceof JsonArray items
                ? items.items().stream()
                        .map(Json::asObject)
                        .allMatch(item -> item.has("text") || Set.of("checked").containsAll(item.keys()))
                : data.isEmpty();
    }

    @Override
    public List<Field> fields(JsonObject data) {
        JsonPath items = JsonPath.of("items");
        return IntStream.range(0, Math.max(1, data.array("items").size()))
                .mapToObj(i -> new Field(items.index(i).key("text"), Field.Format.HTML))
                .toList();
    }

    @Override
    public List<Item> read(JsonObject data) {
        JsonArray items = data.array("items");
        return IntStream.range(0, Math.max(1, items.size()))
                .mapToObj(i -> items.get(i).asObject())
                .map(item -> new Item(
                        item.text("text"),
                        Field.Format.HTML,
                        0,
                        item.flag("checked"),
                        item.has("text") ? item : JsonObject.EMPTY))
                .toList();
    }

    @Override
    public JsonObject write(JsonObject data, List<Item> items) {
        return data.with(
                "items",
                JsonArray.of(items.stream()
                        .map(item -> (item.rest().has("text") ? item.rest() : JsonObject.EMPTY)
                                .with("text", item.stored(Field.Format.HTML))
                                .with("checked", item.checked()))
                        .toList()));
    }

    @Override
    public boolean checks(JsonObject data) {
        return true;
    }

    @Override
    public Optional<ItemList> items() {
        return Optional.of(this);
    }

    @Override
    public JsonObject create(JsonObject preset) {
        return write(preset, read(preset));
    }

    /** Editor.js trims the items and leaves the empty ones out. */
    @Override
    public JsonObject normalize(JsonObject data) {
        return write(
                data,
                read(data).stream()
                        .filter(item -> !item.stored().isBlank())
                        .map(item -> new Item(item.stored().strip(), item.format(), 0, item.checked(), item.rest()))
                        .toList());
    }

    @Override
    public boolean validate(JsonObject data) {
        return !data.array("items").isEmpty();
    }

    @Override
    public Conversion conversion() {
        return Conversion.NONE
                .exporting(data ->
                        RichText.join(". ", read(data).stream().map(Item::text).toList()))
                .importing(text -> write(JsonObject.EMPTY, List.of(Item.of(text, 0))));
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        return Optional.of(new Element("ul")
                .addClass("checklist")
                .appendChildren(
                        read(data).stream().map(item -> item.toElement(true)).toList()));
    }
}
