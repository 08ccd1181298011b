package org.blocksmith.tests.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.fixtures.Cases;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The recorded cases of converting a block. */
class ConvertTest {
    private static final String MARKED = "Keep <b>bold</b> and <a href=\"https://example.com/\">link</a>";

    private record Result(List<Block> blocks, String sketch, boolean refused) {}

    private static Result run(JsonObject input) {
        try (Editor editor =
                Editor.create(Fixtures.documentOf(JsonArray.of(input.get("block"))), Cases.config(input))) {
            boolean converted = editor.blocks().at(0).convert(input.text("to"), input.object("overrides"));
            List<Block> blocks = editor.save().document().blocks();
            return new Result(blocks, Sketch.of(blocks, editor.tools()), !converted);
        }
    }

    private static Consumer<Result> gives(String sketch) {
        return result -> assertThat(result.sketch()).isEqualTo(sketch);
    }

    @TestFactory
    Stream<DynamicTest> recorded() throws IOException {
        Map<String, Consumer<Result>> better = Map.of(
                "paragraph with marks to header", gives("h2:" + MARKED),
                "paragraph with marks to quote", gives("quote:" + MARKED + ";"),
                "header with marks to paragraph", gives(MARKED),
                "paragraph with a line break to list", gives("ul:one<br>two"),
                "list to checklist tool",
                        result -> assertThat(result.blocks().get(0).data())
                                .isEqualTo(
                                        Fixtures.json(
                                                "{'items': [{'text': 'a', 'checked': true}, {'text': 'b', 'checked': false}]}")),
                "id and tunes across a conversion",
                        result -> assertThat(result.blocks().get(0).toJson())
                                .isEqualTo(
                                        Fixtures.json(
                                                "{'id': 'keepme0001', 'type': 'header', 'data': {'text': 'Note', 'level': 2}, 'tunes': {'textVariant': 'citation'}}")));
        return Cases.of("convert", ConvertTest::run, better, (result, expected) -> {
            Cases.assertSame(result.blocks(), expected.array("blocks"), false);
            assertThat(result.refused()).isEqualTo(expected.flag("refused"));
        });
    }
}
