package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Block;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.ToolDescriptor;
import org.blocksmith.tools.ToolSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every shipped block tool keeps what {@link BlockTool} states, for its sample and for data that lacks any key. */
class ToolContractsTest {
    private final ToolSet tools = ToolSet.open(EditorConfig.DEFAULT);

    @AfterEach
    void close() {
        tools.close();
    }

    /** The blocks of the welcome document, and one of each community tool. */
    private static List<Block> samples() throws IOException {
        JsonObject community = Fixtures.json("""
                {'alert': {'type': 'info', 'align': 'left', 'message': 'a'},
                 'video': {'file': {'url': 'a.mp4'}, 'caption': 'a'},
                 'gallery': {'files': [{'url': 'a.png'}], 'caption': 'a', 'style': 'fit'},
                 'personality': {'name': 'a', 'description': 'b', 'link': 'example.com', 'photo': 'a.png'},
                 'AnyButton': {'link': 'https://example.com', 'text': 'a'},
                 'simpleImage': {'url': 'a.png', 'caption': 'a'},
                 'codeBox': {'code': 'a<div>b</div>', 'language': 'go'}}""");
        return Stream.concat(
                        Fixtures.everyTool().blocks().stream(),
                        community.keys().stream().map(type -> Block.of(type, community.object(type))))
                .toList();
    }

    private Stream<DynamicTest> forEachTool(BiConsumer<BlockTool, JsonObject> check) throws IOException {
        assertThat(samples())
                .extracting(Block::type)
                .containsAll(tools.descriptors().stream()
                        .filter(tool -> tool.kind() == ToolDescriptor.Kind.BLOCK
                                && tool.bundle().startsWith("org.blocksmith.tool."))
                        .map(ToolDescriptor::name)
                        .toList());
        return samples().stream()
                .map(block -> dynamicTest(block.type(), () -> {
                    BlockTool tool = tools.blockTool(block.type()).orElseThrow();
                    JsonObject data = block.data();
                    Stream.concat(
                                    Stream.of(data, JsonObject.EMPTY),
                                    data.keys().stream().map(data::without))
                            .forEach(each -> check.accept(tool, each));
                }));
    }

    @TestFactory
    Stream<DynamicTest> theFieldsDoNotDependOnTheirText() throws IOException {
        return forEachTool((tool, data) -> {
            List<Field> fields = tool.fields(data);
            for (String text : List.of("", "text")) {
                fields.forEach(field -> assertThat(tool.fields(field.write(data, RichText.of(text))))
                        .as("%s", data)
                        .isEqualTo(fields));
            }
        });
    }

    /** A block that never has content is saved with empty data, as the recorded cases of the delimiter demand. */
    @TestFactory
    Stream<DynamicTest> keysThatAToolDoesNotKnowAreKept() throws IOException {
        return forEachTool((tool, data) -> assertThat(
                        tool.normalize(data.with("foreign", "kept")).text("foreign"))
                .isEqualTo(tool.isContentless() ? "" : "kept"));
    }

    /**
     * A value of a kind that the tool does not expect is either refused, which keeps the block as a stub, or left
     * alone.
     */
    @TestFactory
    Stream<DynamicTest> normalizingOverwritesNoContent() throws IOException {
        return forEachTool((tool, data) -> Stream.of("text", "caption", "title", "file", "link", "meta", "content")
                .filter(data::has)
                .forEach(key -> {
                    for (Json odd : List.of(
                            JsonArray.of(JsonObject.of("odd", "precious")),
                            JsonObject.of("url", JsonObject.of("odd", "precious")))) {
                        JsonObject changed = data.with(key, odd);
                        if (tool.accepts(changed)) {
                            assertThat(tool.normalize(changed).toJson())
                                    .as("%s", changed)
                                    .contains("precious");
                        }
                    }
                }));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            linkTool | {'link': '', 'meta': {'title': 'A title'}}
            image    | {'file': {'url': '', 'id': 7}}
            image    | {'caption': 'A caption'}
            attaches | {'title': 'A title'}
            """)
    void aBlockThatHoldsAnythingIsNotEmpty(String type, String data) {
        BlockTool tool = tools.blockTool(type).orElseThrow();
        assertThat(tool.isEmpty(Fixtures.json(data))).isFalse();
        assertThat(tool.isEmpty(tool.create(JsonObject.EMPTY))).isTrue();
    }

    @Test
    void anImageKeepsAnAddressThatItDoesNotShow() {
        JsonObject data = Fixtures.json("{'url': 'original.png', 'file': {'url': 'small.png'}}");
        assertThat(tools.blockTool("image").orElseThrow().normalize(data).text("url"))
                .isEqualTo("original.png");
    }

    @Test
    void aLinkCardNamesItsPictureAsAFile() {
        JsonObject data = Fixtures.json("{'link': 'https://example.com/', 'meta': {'image': {'url': 'assets/a.png'}}}");
        assertThat(tools.blockTool("linkTool").orElseThrow().assets(data))
                .extracting(path -> path.get(data).asText())
                .containsExactly("assets/a.png");
    }
}
