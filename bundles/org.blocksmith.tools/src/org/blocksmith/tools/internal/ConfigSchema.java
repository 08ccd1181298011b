package org.blocksmith.tools.internal;

import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonBoolean;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;

/** Checks a configuration file, so that a misspelled key is an error and not a setting without effect. */
public final class ConfigSchema {
    private static final Labels LABELS = Labels.of(ConfigSchema.class);

    private static final Kind TEXT = new Kind("config.text", value -> value instanceof JsonString);
    private static final Kind FLAG = new Kind("config.flag", value -> value instanceof JsonBoolean);
    private static final Kind NUMBER = new Kind("config.number", value -> value instanceof JsonNumber);
    private static final Kind OBJECT = new Kind("config.object", value -> value instanceof JsonObject);
    private static final Kind NAMES = new Kind(
            "config.names",
            value -> value instanceof JsonArray array && array.items().stream().allMatch(TEXT.test()));
    private static final Kind CHOICE = new Kind("config.choice", FLAG.test().or(NAMES.test()));
    private static final Kind ICON =
            new Kind("config.icon", value -> value.asText().matches("(file|platform|bundleentry):/[\\w./%:~-]+"));

    private static final Map<String, Kind> EDITOR = Map.ofEntries(
            Map.entry("defaultBlock", TEXT),
            Map.entry("placeholder", new Kind("config.text", TEXT.test().or(value -> value == JsonBoolean.FALSE))),
            Map.entry("autofocus", FLAG),
            Map.entry("readOnly", FLAG),
            Map.entry("author", TEXT),
            Map.entry("commenting", FLAG),
            Map.entry(
                    "direction",
                    new Kind("config.direction", value -> value.asText().matches("ltr|rtl"))),
            Map.entry("autoHeight", FLAG),
            Map.entry("minHeight", NUMBER),
            Map.entry("maxHeight", NUMBER),
            Map.entry("inlineToolbar", CHOICE),
            Map.entry("tunes", CHOICE),
            Map.entry("tools", OBJECT));
    private static final Map<String, Kind> TOOL = Map.of(
            "tool", TEXT,
            "aliases", NAMES,
            "config", OBJECT,
            "inlineToolbar", CHOICE,
            "tunes", CHOICE,
            "shortcut", TEXT,
            "enabled", FLAG,
            "toolbox",
                    new Kind("config.toolbox", FLAG.test().or(OBJECT.test()).or(value -> value instanceof JsonArray)));
    private static final Map<String, Kind> ENTRY = Map.of("title", TEXT, "icon", ICON, "data", OBJECT);

    private record Kind(String label, Predicate<Json> test) {}

    private ConfigSchema() {}

    public static JsonObject check(Json root) throws InputException {
        JsonObject tools = members(root, "", EDITOR).object("tools");
        for (String name : tools.keys()) {
            Json toolbox = members(tools.get(name), "tools." + name + ".", TOOL).get("toolbox");
            for (Json entry : toolbox instanceof JsonObject ? JsonArray.of(toolbox) : toolbox.asArray()) {
                members(entry, "tools." + name + ".toolbox.", ENTRY);
            }
        }
        return root.asObject();
    }

    private static JsonObject members(Json value, String path, Map<String, Kind> schema) throws InputException {
        if (!(value instanceof JsonObject object)) {
            throw new InputException(LABELS.get("config.value", path + "*", LABELS.get("config.object")), 0);
        }
        for (String key : object.keys()) {
            Kind kind = schema.get(key);
            if (kind == null) {
                throw new InputException(
                        LABELS.get("config.key", path + key, String.join(", ", new TreeSet<>(schema.keySet()))), 0);
            }
            if (!kind.test().test(object.get(key))) {
                throw new InputException(LABELS.get("config.value", path + key, LABELS.get(kind.label())), 0);
            }
        }
        return object;
    }
}
