package org.blocksmith.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.blocksmith.fixtures.Relay;
import org.blocksmith.fixtures.YjsServer;
import org.blocksmith.fixtures.YjsServer.Kind;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.live.internal.room.RoomLimits;
import org.blocksmith.model.InputException;
import org.blocksmith.model.json.Json;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code push} and {@code pull}, against the stock servers. */
@Timeout(120)
class RoomCommandsTest {
    private static final String DOCUMENT = """
            {"time": 5, "blocks": [
              {"id": "a", "type": "paragraph", "data": {"text": "Some <b>bold</b> words"}, "tunes": {"inHouse": {"level": 2}}},
              {"id": "b", "type": "unheardOf", "data": {"rows": [[1, 2.5], {"deep": null}]}},
              {"id": "c", "type": "image", "data": {"file": {"url": "assets/pump.png"}, "caption": "A pump"}}
            ]}""";

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTheDocument() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("from/assets")).resolve("pump.png"), "a picture");
        file = Files.writeString(folder.resolve("from/doc.json"), DOCUMENT);
    }

    private static Json blocksOf(String document) throws InputException {
        return Json.parse(document).asObject().array("blocks");
    }

    @Test
    void pullGivesBackWhatWasPushedWithItsFiles() throws IOException {
        String room = YjsServer.shared(Kind.Y_WEBSOCKET).newRoom();
        assertThat(Run.of("", "push", file, room)).isEqualTo(new Run(0, "", ""));

        Run refused = Run.of("Other words", "push", "-", room, "--from", "markdown");
        assertThat(refused.code()).isEqualTo(1);
        assertThat(refused.err()).startsWith(room + ": The room has content already");

        assertThat(Run.of("", "pull", room, "-o", folder.resolve("copy.json"))).isEqualTo(new Run(0, "", ""));
        assertThat(blocksOf(Files.readString(folder.resolve("copy.json")))).isEqualTo(blocksOf(DOCUMENT));
        assertThat(folder.resolve("assets/pump.png")).hasContent("a picture");

        Run printed = Run.of("", "pull", room);
        assertThat(printed.code()).isZero();
        assertThat(blocksOf(printed.out())).isEqualTo(blocksOf(DOCUMENT));
        assertThat(printed.err()).contains("(1) were left there");

        assertThat(Run.of("", "pull", room, "-o", folder.resolve("copy.md")).code())
                .isZero();
        assertThat(folder.resolve("copy.md")).content().contains("Some **bold** words");
    }

    @Test
    void hocuspocusWantsItsTokenAndKeepsARoomOnlyWhileSomeoneIsInIt() throws IOException {
        Path token = Files.writeString(folder.resolve("token"), "sesame\n");
        Path reader = Files.writeString(folder.resolve("reader"), "sesame-reader");
        Path wrong = Files.writeString(folder.resolve("wrong"), "guess");
        try (YjsServer server = YjsServer.withToken("sesame")) {
            String room = server.newRoom();
            assertThat(failure("pull", room)).contains("wants a token", "BLOCKSMITH_TOKEN");
            assertThat(failure("push", file, room, "--token-file", wrong))
                    .contains("refused the token")
                    .doesNotContain("guess");
            assertThat(failure("push", file, room, "--token-file", reader)).containsOnlyOnce("only read");
            assertThat(failure("push", file, server.newRoom(), "--token-file", token))
                    .contains("forgot it", "SQLite");

            try (Room guest = Room.open(RoomAddress.parse(room), Optional.empty(), new NullProgressMonitor())) {
                guest.connect(Optional.of("sesame"), new NullProgressMonitor());
                assertThat(Run.of("", "push", file, room, "--token-file", token))
                        .isEqualTo(new Run(0, "", ""));
                assertThat(Run.of("", "pull", room, "--token-file", reader, "-o", folder.resolve("copy.json")))
                        .isEqualTo(new Run(0, "", ""));
            }
            assertThat(blocksOf(Files.readString(folder.resolve("copy.json")))).isEqualTo(blocksOf(DOCUMENT));
        }
    }

    @Test
    void eachMistakeIsNamed() throws IOException {
        YjsServer server = YjsServer.shared(Kind.Y_WEBSOCKET);
        String room = server.newRoom();
        assertThat(failure("pull", room, "-o", folder.resolve("copy.json")))
                .startsWith(room + ": ")
                .contains("empty");
        assertThat(folder.resolve("copy.json")).doesNotExist();
        assertThat(failure("push", Files.writeString(folder.resolve("bad.json"), "{\n]"), room))
                .contains("bad.json:2: ");
        assertThat(failure("pull", room, "--token-file", file)).contains("doc.json: ", "only line");
        try (Relay relay = new Relay(server.port())) {
            relay.cut();
            assertThat(failure("push", file, relay.through(room))).contains("No connection to 127.0.0.1");
        }

        Run usage = Run.of("", "pull", room + "?token=sesame");
        assertThat(usage.code()).isEqualTo(2);
        assertThat(usage.err()).contains("A token is given separately").doesNotContain("sesame");

        Files.write(folder.resolve("from/assets/pump.png"), new byte[RoomLimits.FILE_BYTES + 1]);
        assertThat(failure("push", file, room)).contains("will not see the file assets/pump.png");
    }

    private static String failure(Object... arguments) {
        Run run = Run.of("", arguments);
        assertThat(run.code()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        return run.err();
    }
}
