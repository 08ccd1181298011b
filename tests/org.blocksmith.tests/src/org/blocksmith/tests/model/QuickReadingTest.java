package org.blocksmith.tests.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Limits;
import org.blocksmith.model.Step;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.internal.GsonParser;
import org.blocksmith.model.internal.JsonFile;
import org.blocksmith.model.internal.SourceEdits;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The scan of the bytes, and blocks that are parsed on demand, give what Gson and Java's decoder give. */
class QuickReadingTest {
    private static final int ROUNDS = 20 * Integer.getInteger("blocksmith.seeds", 100);

    private final Random random = new Random(7);
    private final RandomJson json = new RandomJson(random);

    private interface Reading {
        Json run() throws InputException;
    }

    /** The value as text, which shows the order of its keys, or else the error. */
    private static String outcome(Reading reading) {
        try {
            return reading.run().toJson();
        } catch (InputException e) {
            return "line " + e.line() + ": " + e.getMessage();
        }
    }

    private static JsonArray stored(Document document) {
        return JsonArray.of(document.blocks().stream().map(Block::toJson).toList());
    }

    private static JsonArray blocksByGson(String text) throws InputException {
        return GsonParser.parse(text).asObject().array("blocks").edit(all -> all.removeIf(JsonNull.NULL::equals));
    }

    @Test
    void valuesAndErrorsAreGsons() {
        for (int round = 0; round < ROUNDS; round++) {
            String sound = json.value(4);
            for (String text : List.of(sound, json.damaged(sound), json.damaged(sound))) {
                assertThat(outcome(() -> Json.parse(text))).as(text).isEqualTo(outcome(() -> GsonParser.parse(text)));
            }
        }
    }

    @Test
    void blocksAndErrorsAreGsons() {
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = round % 2 == 0 ? json.document() : json.damaged(json.document());
            String quick = outcome(() -> stored(Document.fromJson(text)));
            if (quick.contains("not an Editor.js document") || quick.contains("is not a block")) {
                assertThat(outcome(() -> GsonParser.parse(text))).as(text).doesNotStartWith("line");
            } else {
                assertThat(quick).as(text).isEqualTo(outcome(() -> blocksByGson(text)));
                read += quick.startsWith("[") ? 1 : 0;
            }
        }
        assertThat(read).isGreaterThan(ROUNDS / 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[{\"type\":1x}]", "[{\"id\":01}]", "[{\"type\":\"a\"}],\"b\":1", "[{\"\":", "[{\"\""})
    void aFaultRightAfterWhatTheScanReadsIsNamed(String text) {
        assertThatThrownBy(() -> Document.fromJson(text)).hasMessageContaining("broken JSON");
    }

    private Document randomDocument() {
        while (true) {
            try {
                return Document.fromJson(json.document());
            } catch (InputException untyped) {
                assertThat(untyped).hasMessageContaining("no \"type\"");
            }
        }
    }

    @Test
    void anUnparsedBlockKnowsItsIdTypeAndTunes() {
        for (int round = 0; round < ROUNDS; round++) {
            List<String> ids = new ArrayList<>();
            for (Block block : randomDocument().blocks()) {
                JsonObject stored = block.forOnePass().toJson();
                assertThat(block.forOnePass()).isNotSameAs(block).isEqualTo(block);
                assertThat(block.type()).isEqualTo(stored.text("type"));
                assertThat(block.tunes()).isEqualTo(stored.object("tunes"));
                assertThat(block.id().equals(stored.text("id")))
                        .isEqualTo(!stored.text("id").isEmpty() && !ids.contains(stored.text("id")));
                ids.add(block.id());
                assertThat(block.toJson()).isSameAs(block.toJson());
                assertThat(block.forOnePass()).isSameAs(block);
            }
        }
    }

    @Test
    void editedDocumentsAreWrittenWithTheirBlocks(@TempDir Path folder) throws IOException {
        for (int round = 0; round < ROUNDS; round++) {
            Document document = randomDocument();
            for (int edit = random.nextInt(4); edit > 0 && document.size() > 0; edit--) {
                int at = random.nextInt(document.size());
                JsonObject data = document.block(at).data().with("id", Json.parse(json.value(2)));
                document = switch (random.nextInt(5)) {
                    case 0 -> document.replace(at, at + 1, List.of());
                    case 1 -> document.replace(at, at, List.of(Block.of("new", data)));
                    case 2 -> document.replace(at, at, randomDocument().blocks());
                    case 3 -> new Step.Move(at, random.nextInt(document.size()), 1).apply(document);
                    default ->
                        document.replace(at, at + 1, List.of(document.block(at).withData(data)));
                };
            }
            assertThat(blocksByGson(document.toJson())).isEqualTo(stored(document));
            // A list in which no entry has a type is not read as a document.
            if (round % 10 == 0
                    && document.blocks().stream()
                            .anyMatch(block -> !block.type().isEmpty())) {
                ByteArrayOutputStream edits = new ByteArrayOutputStream();
                SourceEdits.write(document, edits);
                Document again = SourceEdits.read(
                        Json.parse(edits.toString(StandardCharsets.UTF_8)).asArray(),
                        Files.write(folder.resolve("source"), document.sourceBytes()));
                assertThat(again.toJson().replaceAll("\\d{13}", ""))
                        .isEqualTo(document.toJson().replaceAll("\\d{13}", ""));
            }
        }
    }

    @Test
    void bytesAreTakenForUtf8JustWhenJavaTakesThem() {
        int[] edges = {0, 0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xe1, 0xed, 0xf0, 0xf4, 0xf5
        };
        for (int round = 0; round < ROUNDS * 2; round++) {
            StringBuilder odd = new StringBuilder().append((char) edges[9 + random.nextInt(8)]);
            random.ints(random.nextInt(4), 0, 10).forEach(edge -> odd.append((char) edges[edge]));
            byte[] bytes = ("[\n{\"type\": \"" + odd + "\"}]").getBytes(StandardCharsets.ISO_8859_1);
            assertThat(outcome(() -> stored(JsonFile.read(bytes).document())))
                    .isEqualTo(outcome(() -> GsonParser.parse(
                            TextFile.decode(bytes, Optional.empty()).text())));
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,false", "UTF-16BE,true", "windows-1252,false"})
    void aFileIsWrittenInItsEncoding(String charset, boolean marked) throws IOException {
        byte[] bytes = new TextFile("{\"blocks\": [{\"type\": \"café\"}]}", Charset.forName(charset), marked).toBytes();
        JsonFile file = JsonFile.read(bytes);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        file.writeTo(out);
        assertThat(file.document().block(0).type()).isEqualTo("café");
        assertThat(out.toByteArray()).isEqualTo(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\ud83d x", "\\ud83d x"})
    void halfASurrogatePairIsRead(String spelling) throws InputException {
        String text = "[{\"type\": \"" + spelling + "\"}]";
        assertThat(Document.fromJson(text).block(0).type()).isEqualTo("\ud83d x");
        assertThat(Json.parse(text).asArray().get(0).asObject().text("type")).isEqualTo("\ud83d x");
    }

    @ParameterizedTest
    @CsvSource({"'[{\"type\":', '}]', 2", "'{\"blocks\":[{\"data\":', '}]}', 3"})
    void nestingEndsAtTheLimit(String before, String after, int around) throws InputException {
        String deepest = "[".repeat(Limits.JSON_DEPTH - around) + "]".repeat(Limits.JSON_DEPTH - around);
        String head = before.replace("\"type\":", "\"type\":\"a\",\"data\":");
        assertThat(Document.fromJson(head + deepest + after).size()).isEqualTo(1);
        assertThatThrownBy(() -> Document.fromJson(head + "[" + deepest + "]" + after))
                .hasMessageContaining("255 levels");
    }

    @Test
    void idsWithOneHashCodeKeepTheirBlocksApart() throws InputException {
        List<String> ids = IntStream.range(64, 128)
                .mapToObj(
                        bits -> Integer.toBinaryString(bits).replace("0", "Aa").replace("1", "BB"))
                .toList();
        Document document = Document.fromJson(IntStream.range(0, 128)
                .mapToObj(i -> "{\"id\": \"" + ids.get(i % 64) + "\", \"type\": \"a\"}")
                .collect(Collectors.joining(",\n", "[", "]")));
        assertThat(document.blocks())
                .extracting(Block::id)
                .doesNotHaveDuplicates()
                .containsAll(ids);
        assertThat(document.lines()).isEqualTo(IntStream.rangeClosed(1, 128).toArray());
    }

    /** The lists within the blocks, and the one after them, look just like the document's own, so that many guesses are wrong. */
    @Test
    void aLongTextIsScannedInPiecesWithTheSameResult() throws InputException {
        String child = "{\"id\":\"c\",\"type\":\"p\",\"data\":{\"text\":\"" + "wörd ".repeat(400) + "\"}}";
        List<String> entries = IntStream.range(0, 300)
                .mapToObj(i -> "{\"id\":\"" + i + "\",\"type\":\"t" + i + "\",\"data\":{\"blocks\":["
                        + (child + ",\n").repeat(i == 100 ? 1200 : random.nextInt(20)) + child + "]}}")
                .collect(Collectors.toCollection(ArrayList::new));
        String end = "],\"other\":[" + (child + ",\n").repeat(700) + child + "]}";
        String text = "{\"blocks\":[" + String.join(",\n", entries) + end;
        Document document = Document.fromJson(text);
        assertThat(text.length()).isGreaterThan(8 << 20);
        assertThat(stored(document).equals(blocksByGson(text))).isTrue();
        assertThat(document.toJson(document.properties()).equals(text)).isTrue();

        String broken = text.replace("\"t250\",", "\"t250\"");
        assertThat(outcome(() -> stored(Document.fromJson(broken))))
                .contains("a comma")
                .isEqualTo(outcome(() -> GsonParser.parse(broken)));
        entries.set(250, "7");
        assertThatThrownBy(() -> Document.fromJson("{\"blocks\":[" + String.join(",\n", entries) + end))
                .hasMessageContaining("entry 251");
    }
}
