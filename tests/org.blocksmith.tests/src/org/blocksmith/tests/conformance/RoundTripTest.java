package org.blocksmith.tests.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.fixtures.Cases;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.Saved;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The recorded cases of opening and saving in clean mode. */
class RoundTripTest {

    private record Result(List<Block> blocks, List<Json> stubbed, List<Json> dropped) {
        JsonObject data() {
            assertThat(stubbed).isEmpty();
            return blocks.get(0).data();
        }
    }

    private static Result run(JsonObject input) {
        Document document = Fixtures.documentOf(input.get("blocks"));
        try (Editor editor = Editor.create(document, Cases.config(input))) {
            Saved saved = editor.save();
            return new Result(
                    Fixtures.read(saved.document().toJson()).blocks(),
                    indexes(document, i -> editor.blocks().at(i).tool().isEmpty()),
                    indexes(document, i -> saved.leftOut().contains(document.block(i))));
        }
    }

    private static List<Json> indexes(Document document, IntPredicate wanted) {
        return IntStream.range(0, document.size())
                .filter(wanted)
                .<Json>mapToObj(JsonNumber::new)
                .toList();
    }

    private static Map.Entry<String, Consumer<Result>> has(String name, String key, String json) {
        return Map.entry(
                name,
                result -> assertThat(result.data().get(key))
                        .isEqualTo(Fixtures.json("{'value': " + json + "}").get("value")));
    }

    @TestFactory
    Stream<DynamicTest> recorded() throws IOException {
        Map<String, Consumer<Result>> better = Map.ofEntries(
                has(
                        "paragraph with foreign tags",
                        "text",
                        "'<b>s</b> <i>e</i> <s>x</s> <sup>2</sup> <span style=\\'color:red\\'>r</span>'"),
                has("paragraph with a javascript link", "text", "'click'"),
                Map.entry(
                        "unknown data fields and block keys",
                        result -> assertThat(result.blocks().get(0).toJson().without("id"))
                                .isEqualTo(
                                        Fixtures.json(
                                                "{'type': 'paragraph', 'data': {'text': 'Centered', 'alignment': 'center'}, 'note': 'draft'}"))),
                has("header with marks and a line break", "text", "'<i>Part</i> one<br>Overview'"),
                has("list: no style", "style", "'unordered'"),
                has("list: empty items array", "items", "[{'content': '', 'meta': {}, 'items': []}]"),
                has(
                        "list: line break in an item",
                        "items",
                        "[{'content': 'first line\\nsecond line', 'meta': {}, 'items': []}]"),
                has("table: empty row", "content", "[['a', 'b'], ['', ''], ['c', 'd']]"),
                has("table: row longer than the first", "content", "[['a', ''], ['b', 'c']]"),
                Map.entry(
                        "image: simple-image shape",
                        result -> assertThat(result.data())
                                .isEqualTo(
                                        Fixtures.json(
                                                "{'file': {'url': 'https://example.com/a.png'}, 'caption': 'Old shape', 'withBorder': false, 'withBackground': false, 'stretched': false}"))),
                has("image with inline toolbar", "file", "{'url': 'https://example.com/a.png?w=1&h=2'}"),
                has("embed: unknown service", "source", "'https://example.com/v/1'"),
                has("attaches: title with an ampersand", "title", "'Q&amp;A'"),
                Map.entry(
                        "unknown block type with tunes",
                        result -> assertThat(result.blocks().get(0).toJson().without("id"))
                                .isEqualTo(Fixtures.json(
                                        "{'type': 'chart', 'data': {'n': 1}, 'tunes': {'anchor': 'sales'}}"))),
                Map.entry(
                        "duplicate ids",
                        result -> assertThat(result.blocks())
                                .extracting(block -> block.toJson().text("id"))
                                .hasSize(2)
                                .startsWith("same000000")
                                .doesNotHaveDuplicates()));
        return Cases.of("roundtrip", RoundTripTest::run, better, (result, expected) -> {
            Cases.assertSame(result.blocks(), expected.array("blocks"), false);
            assertThat(result.stubbed()).isEqualTo(expected.array("stubbed").items());
            assertThat(result.dropped()).isEqualTo(expected.array("dropped").items());
        });
    }
}
