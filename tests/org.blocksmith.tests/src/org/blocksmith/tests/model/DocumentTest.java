package org.blocksmith.tests.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Step;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.api.Caret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keep mode, and files that are not as they should be. */
class DocumentTest {
    private static final String ODD =
            "{\r\n\t\"time\" : 5,\r\n\t\"extra\" : 1.50,\r\n\t\"blocks\" : [{\r\n\t\t\"data\" : {\"text\" : \"a\\u00e9\", \"n\" : 1e3},\r\n\t\t\"type\" : \"paragraph\"\r\n\t}, "
                    + "{\"type\":\"x\",\"id\":\"same\"}, {\"type\":\"y\",\"id\":\"same\"}]\r\n}\r\n";

    private static String withoutTime(String json) {
        return json.replaceFirst("(\"time\"\\s*:\\s*)\\d+", "$1");
    }

    private static Document set(Document document, int index, String key, Json value) {
        return document.replace(
                index,
                index + 1,
                List.of(document.block(index)
                        .withData(document.block(index).data().with(key, value))));
    }

    @Test
    void anUntouchedDocumentIsWrittenByteForByte() {
        assertThat(Fixtures.read(ODD).toJson()).isEqualTo(ODD);
    }

    @Test
    void anEditChangesItsValueAndTheTimeAlone() {
        String saved =
                set(Fixtures.read(ODD), 0, "text", new JsonString("b\"\n")).toJson();
        assertThat(withoutTime(saved)).isEqualTo(withoutTime(ODD).replace("a\\u00e9", "b\\\"\\n"));
        assertThat(saved).doesNotContain("\"time\" : 5,");
    }

    @Test
    void newValuesTakeTheFilesLayout() {
        Document document =
                Fixtures.read("{\n    \"blocks\": [\n        {\n            \"type\": \"a\"\n        }\n    ]\n}");
        assertThat(document.replace(1, 1, List.of(Block.fromJson(Fixtures.json("{'type': 'b', 'data': {'c': [1]}}"))))
                        .toJson())
                .isEqualTo("""
                {
                    "blocks": [
                        {
                            "type": "a"
                        },
                        {
                            "type": "b",
                            "data": {
                                "c": [
                                    1
                                ]
                            }
                        }
                    ]
                }""");
    }

    @Test
    void movedBlocksKeepTheirText() {
        assertThat(new Step.Move(2, 1, 1).apply(Fixtures.read(ODD)).toJson())
                .contains("{\"type\":\"y\",\"id\":\"same\"}, {\"type\":\"x\",\"id\":\"same\"}", "1e3", "1.50");
    }

    @Test
    void blocksHaveDistinctIdsThatAreNotWritten() {
        assertThat(Fixtures.read(ODD).blocks())
                .extracting(Block::id)
                .doesNotHaveDuplicates()
                .allMatch(id -> !id.isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{\"type\":\"a\"}]",
                "\ufeff{\"blocks\":[{\"type\":\"a\"}]}",
                "{\"blocks\":[null,{\"type\":\"a\"},null]}",
                " [null, {\"type\":\"a\"}]\n"
            })
    void oddFilesGiveTheCleanDocument(String json) throws InputException {
        assertThat(Json.parse(Document.fromJson(json).toJson()))
                .isEqualTo(Fixtures.json("{'blocks': [{'type': 'a'}]}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"blocks": [~{"type": "a"},~]}     | 3 | trailing comma
            {"blocks": [~{"type": "a"          | 2 | ends too early
            {"blocks": [~{"a": 1 "b": 2}]}     | 2 | a comma or a closing bracket
            {"blocks": [{"type": "a"},~~7]}    | 3 | entry 2
            {"blocks": []}~x                   | 2 | unexpected text
            {"name": "package"}                | 1 | not an Editor.js document
            [1, 2]                             | 1 | not an Editor.js document
            {"blocks": [{"x": 1}]}             | 1 | not an Editor.js document
            ~                                  | 1 | empty
            """)
    void brokenFilesNameLineAndCause(String json, int line, String cause) {
        assertThatThrownBy(() -> Document.fromJson(json.replace('~', '\n')))
                .hasMessageContaining(cause)
                .hasFieldOrPropertyWithValue("line", line);
    }

    @Test
    void halfASurrogatePairSurvivesUtf8() throws InputException {
        Document document = set(Fixtures.read(ODD), 0, "text", new JsonString("\ud83d 😀"));
        assertThat(Document.fromJson(
                                TextFile.decode(TextFile.of(document.toJson()).toBytes(), Optional.empty())
                                        .text())
                        .block(0)
                        .data()
                        .text("text"))
                .isEqualTo("\ud83d 😀");
    }

    @Test
    void typingInASampleChangesOneLineAndTheTime() throws IOException {
        for (Path file : Fixtures.samples("documents", ".json")) {
            String text = Files.readString(file);
            try (Editor editor = Editor.create(Document.fromJson(text), EditorConfig.DEFAULT)) {
                for (int index = 0; index < editor.blocks().count(); index++) {
                    if (editor.blocks().at(index).isFocusable()) {
                        editor.caret().toBlock(index, Caret.Edge.START);
                        editor.type("Q");
                        List<String> before = withoutTime(text).lines().toList();
                        List<String> after =
                                withoutTime(editor.document().toJson()).lines().toList();
                        assertThat(after).as(file + " block " + index).hasSameSizeAs(before);
                        assertThat(IntStream.range(0, before.size())
                                        .filter(i -> !before.get(i).equals(after.get(i))))
                                .hasSize(1);
                        editor.undo();
                    }
                }
                assertThat(editor.document().toJson()).isEqualTo(text);
            }
        }
    }

    @Test
    void stepsAgreeWithAPlainListAndInvert() {
        Random random = new Random(1);
        List<Block> plain = new ArrayList<>();
        Document document = Document.of(plain);
        for (int round = 0; round < 500; round++) {
            int from = random.nextInt(plain.size() + 1);
            int count = random.nextInt(Math.min(400, plain.size() - from) + 1);
            List<Block> taken = List.copyOf(plain.subList(from, from + count));
            plain.subList(from, from + count).clear();
            List<Block> fresh = Stream.generate(() -> Block.of("a", JsonObject.EMPTY))
                    .limit(random.nextInt(400))
                    .toList();
            Step step = random.nextBoolean()
                    ? new Step.Replace(from, taken, fresh)
                    : new Step.Move(from, random.nextInt(plain.size() + 1), count);
            plain.addAll(step instanceof Step.Move move ? move.to() : from, step instanceof Step.Move ? taken : fresh);
            Document next = step.apply(document);
            assertThat(next.blocks().equals(plain) && step.invert().apply(next).equals(document))
                    .isTrue();
            if (document.size() > 0) {
                int probe = random.nextInt(document.size());
                assertThat(step.map(probe))
                        .isEqualTo(next.indexOf(document.block(probe).id()));
            }
            document = next;
        }
    }
}
