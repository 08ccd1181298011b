package org.blocksmith.tests.together;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.fixtures.YjsServer;
import org.blocksmith.live.internal.layout.MarkAttributes;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A client in JavaScript that follows docs/live-layout.md reads what the editor writes, and the other way round. */
class WebClientTest {
    /** The client's process, which answers each command with the blocks that it sees. */
    private static final class Client implements AutoCloseable {
        private final Process process;

        Client(String address) throws IOException {
            process = new ProcessBuilder("node", "client.js", address)
                    .directory(YjsServer.scripts().toFile())
                    .redirectErrorStream(true)
                    .start();
        }

        Document send(JsonObject command) {
            try {
                process.outputWriter(StandardCharsets.UTF_8)
                        .append(command.toJson())
                        .append('\n')
                        .flush();
                String answer = process.inputReader(StandardCharsets.UTF_8).readLine();
                assertThat(answer).startsWith("[");
                return Document.fromJson(answer);
            } catch (IOException e) {
                throw new AssertionError(e);
            }
        }

        @Override
        public void close() {
            process.destroyForcibly();
        }
    }

    /** The blocks' JSON, with each text spelled in one way. Two writers of HTML need not nest marks alike. */
    private static List<JsonObject> respelled(Document document, ConfiguredTools tools) {
        List<Block> blocks = new ArrayList<>();
        for (Block block : BlockTree.unfold(document, tools).document().blocks()) {
            BlockContent content = tools.content(block);
            JsonObject data = block.data();
            for (Field field : content.fields()) {
                RichText text = MarkAttributes.toText(MarkAttributes.toRuns(field.read(data)), field.format());
                data = text.isEmpty() ? data : field.write(data, text);
            }
            blocks.add(content.hasText() ? block.withData(data) : block);
        }
        return BlockTree.of(Document.of(List.of()), blocks).fold().blocks().stream()
                .map(Block::toJson)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void itReadsWhatTwoEditorsHaveMadeOfADocument(int seed) throws IOException {
        String address = YjsServer.shared(YjsServer.Kind.Y_WEBSOCKET).newRoom();
        RandomWriters commands = new RandomWriters(seed);
        try (Writer ann = Writer.sharing("Ann", OnServer.connect(address, Optional.empty()), commands.open())) {
            OnServer.sync(List.of(ann));
            try (Writer bo = Writer.joining("Bo", OnServer.connect(address, Optional.empty()), EditorConfig.DEFAULT)) {
                commands.add(ann);
                commands.add(bo);
                IntStream.range(0, 60).forEach(step -> commands.step());
                OnServer.sync(List.of(ann, bo));
            }
            try (Client client = new Client(address)) {
                assertThat(respelled(client.send(JsonObject.EMPTY), ann.editor.tools()))
                        .isEqualTo(respelled(ann.engine.stored(), ann.editor.tools()));
            }
        }
    }

    @Test
    void theEditorShowsWhatItWritesAndWhereItsCaretIs() throws IOException {
        String address = YjsServer.shared(YjsServer.Kind.Y_WEBSOCKET).newRoom();
        try (Writer ann =
                Writer.sharing("Ann", OnServer.connect(address, Optional.empty()), Sketch.open("h2:Title / one two"))) {
            ann.before("two").press(Key.ENTER);
            OnServer.sync(List.of(ann));
            try (Client client = new Client(address)) {
                List<Block> blocks = ann.engine.stored().blocks();
                client.send(JsonObject.of("block", blocks.get(1).id()).with("append", "<web>"));
                client.send(JsonObject.of("block", blocks.get(0).id())
                        .with("set", "level")
                        .with("to", 3));
                client.send(JsonObject.of("paragraph", "last"));
                OnServer.until(List.of(ann), () -> ann.stored().size() == 4);

                assertThat(ann.sketch()).isEqualTo("h3:Title / one <b>&lt;web&gt;</b> / two / last");
                assertThat(ann.binding.peers()).singleElement().satisfies(peer -> {
                    assertThat(List.of(peer.name(), peer.color())).containsExactly("Web", 0x1b8549);
                    assertThat(peer.selection()).contains(TextSelection.caret(new Position(1, 0, 9)));
                });
                assertThat(ann.problems).isEmpty();
            }
        }
    }
}
