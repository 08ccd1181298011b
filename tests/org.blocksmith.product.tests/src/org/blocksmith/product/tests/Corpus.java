package org.blocksmith.product.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blocksmith.fixtures.Cases;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;

/**
 * Every conformance case as files: its blocks before and after, its HTML and its text. They lie in one folder for each configuration.
 *
 * @param config the file with the configuration
 */
record Corpus(Path config, Path folder, List<Path> files) {
    static List<Corpus> write(Path parent) throws IOException {
        Map<JsonObject, Corpus> byConfig = new LinkedHashMap<>();
        Corpus usual = corpus(JsonObject.EMPTY, byConfig, parent);
        usual.add("every-tool.json", Fixtures.everyTool().toJson());
        usual.add("nested.json", Fixtures.nested().toJson());
        usual.add("broken.json", "{\"blocks\": [\n}");
        usual.add(
                "rich.md",
                "# Größe\n\nA note[^1] on $\\alpha^2$.\n\n```java\nint a = 1; // one\n```\n\n$$\n\\frac{a}{b}\n$$\n\n[^1]: It.\n");
        for (String group : List.of("convert", "keys", "paste", "roundtrip", "sanitize")) {
            Path file = Fixtures.root().resolve("tests/org.blocksmith.fixtures/conformance/" + group + ".json");
            JsonArray cases = Json.parse(Files.readString(file)).asObject().array("cases");
            for (int i = 0; i < cases.size(); i++) {
                JsonObject each = cases.get(i).asObject();
                corpus(each.object("input"), byConfig, parent).addCase(group + i, each);
            }
        }
        return List.copyOf(byConfig.values());
    }

    private static Corpus corpus(JsonObject input, Map<JsonObject, Corpus> byConfig, Path parent) throws IOException {
        JsonObject config = Cases.config(input).json();
        if (!byConfig.containsKey(config)) {
            Path folder = Files.createDirectories(parent.resolve("cases" + byConfig.size()));
            Path file = Files.writeString(parent.resolve("config" + byConfig.size() + ".json"), config.toJson());
            byConfig.put(config, new Corpus(file, folder, new ArrayList<>()));
        }
        return byConfig.get(config);
    }

    private void addCase(String name, JsonObject each) throws IOException {
        JsonObject input = each.object("input");
        addBlocks(name + "-before", input.has("block") ? JsonArray.of(input.get("block")) : input.array("blocks"));
        addBlocks(
                name + "-after",
                each.object(each.has("expected") ? "expected" : "editorjs").array("blocks"));
        if (input.has("html")) {
            add(name + "-page.html", input.text("html"));
            addBlocks(
                    name + "-fields",
                    JsonArray.of(List.of(block("paragraph", "text", input), block("raw", "html", input))));
        }
        if (input.has("text")) {
            add(name + "-text.txt", input.text("text"));
        }
    }

    private static JsonObject block(String type, String key, JsonObject input) {
        return JsonObject.of("type", type).with("data", JsonObject.of(key, input.text("html")));
    }

    private void addBlocks(String name, JsonArray blocks) throws IOException {
        if (blocks.size() > 0) {
            add(name + ".json", JsonObject.of("blocks", blocks).toPrettyJson());
        }
    }

    private void add(String name, String text) throws IOException {
        files.add(Files.writeString(folder.resolve(name), text));
    }
}
