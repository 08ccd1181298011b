package org.blocksmith.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.blocksmith.assets.internal.DocumentAssets;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.assets.internal.Uploaders;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.Clip;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Server;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Limits;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Assets;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolConfig;
import org.blocksmith.tools.api.BlockApi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two uploaders, the link endpoint, and the bounds of a document's folder. */
class AssetsTest {
    @TempDir
    Path folder;

    private Server server;
    private Path picture;

    @BeforeEach
    void start() throws IOException {
        server = new Server();
        picture = Files.writeString(folder.resolve("Nördliches \"Tor\".PNG"), "pixels");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private Editor editor(String tool, String config) {
        Editor editor = Editor.create(
                Document.of(List.of()),
                EditorConfig.DEFAULT.withTool(tool, ToolConfig.DEFAULT.withConfig(Fixtures.json(config))));
        editor.setFolder(folder.resolve("doc"));
        return editor;
    }

    @Test
    void filesAreCopiedBesideTheDocumentAndTakenAlong() throws IOException {
        try (Editor editor = editor("image", "{}")) {
            ((EditorSession) editor)
                    .paster()
                    .paste(new Clip(
                            "", "", "", List.of(picture, Files.writeString(folder.resolve("plan.pdf"), "pages"))));
            assertThat(Sketch.of(editor)).isEqualTo("image: / attaches:plan.pdf|");
            String address = editor.document().block(0).data().object("file").text("url");
            assertThat(address).matches("assets/Nordliches-Tor-\\w{12}\\.png");
            assertThat(((EditorSession) editor)
                            .folder()
                            .copyTo(
                                    folder.resolve("other"),
                                    editor.document().blocks(),
                                    editor.tools().configured()))
                    .isEmpty();
            assertThat(List.of("doc", "other"))
                    .allSatisfy(name ->
                            assertThat(folder.resolve(name).resolve(address)).hasContent("pixels"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../secret",
                "a/../../secret",
                "%2e%2e/secret",
                "..%2fsecret",
                "..\\secret",
                "link",
                "up/secret",
                "ABSOLUTE",
                "file:ABSOLUTE",
                "/ABSOLUTE"
            })
    void noAddressReachesOutsideTheFolder(String address) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "secret");
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("doc")).resolve("link"), secret);
        Files.createSymbolicLink(folder.resolve("doc/up"), folder);
        try (Editor editor = editor("image", "{}")) {
            String url = address.replace("ABSOLUTE", secret.toString());
            ((EditorSession) editor)
                    .folder()
                    .copyTo(
                            folder.resolve("out/in"),
                            List.of(Block.of("image", JsonObject.of("url", url))),
                            editor.tools().configured());
            assertThat(editor.assets().resolve(url)).isEmpty();
            assertThat(folder.resolve("out")).doesNotExist();
        }
    }

    @Test
    void uploadsSpeakTheProtocol() throws IOException {
        String endpoint =
                server.on("/up", 200, "{'success': 1, 'file': {'url': 'https://cdn.example/a.png', 'width': 3}}");
        JsonObject config = Fixtures.json(
                "{'endpoints': {'byFile': '%1$s', 'byUrl': '%1$s'}, 'additionalRequestData': {'team': '7'}, 'additionalRequestHeaders': {'Authorization': 'key'}}"
                        .formatted(endpoint));
        Assets assets = assets();
        assertThat(assets.upload(picture, config))
                .isEqualTo(Fixtures.json("{'url': 'https://cdn.example/a.png', 'width': 3}"));
        assets.upload("https://example.com/b.png", config);
        assertThat(server.requests().get(0))
                .startsWith("POST /up key")
                .contains(
                        "name=\"team\"\r\n\r\n7\r\n",
                        "name=\"image\"; filename=\"Nördliches %22Tor%22.PNG\"\r\nContent-Type: image/png\r\n\r\npixels\r\n");
        assertThat(server.requests().get(1)).endsWith("{\"url\":\"https://example.com/b.png\",\"team\":\"7\"}");
    }

    @Test
    void failuresNameTheirCause() {
        Map<String, String> causes = Map.of(
                server.on("/500", 500, ""),
                "status 500",
                server.on("/html", 200, "<html>"),
                "not JSON",
                server.on("/no", 200, "{'success': 0, 'message': 'Quota.'}"),
                "Quota.",
                server.on("/script", 200, "{'success': 1, 'file': {'url': 'javascript:go()'}}"),
                "no usable",
                server.on("/huge", exchange -> Server.answer(exchange, 200, new byte[Limits.DOWNLOAD_BYTES + 1])),
                "50 MiB");
        causes.forEach((endpoint, cause) -> assertThatThrownBy(
                        () -> assets().upload(picture, JsonObject.of("endpoint", endpoint)))
                .hasMessageContaining(cause));
        for (String stalled : List.of(
                server.on("/silent", exchange -> {}),
                server.on("/half", exchange -> exchange.sendResponseHeaders(200, 9)))) {
            assertThatThrownBy(() -> assets().upload(
                                    picture, JsonObject.of("endpoint", stalled).with("timeout", 200)))
                    .hasMessageContaining("within 0.2 s");
        }
    }

    @Test
    void aLinkCardAsksItsEndpointAndKeepsItsAddressIfThatFails() {
        Map<String, String> titles = Map.of(
                server.on("/meta", 200, "{'success': 1, 'meta': {'title': 'A page'}}"),
                "A page",
                server.on("/broken", 500, ""),
                "",
                server.on("/silent", exchange -> {}),
                "");
        titles.forEach((endpoint, title) -> {
            try (Editor editor = editor(
                    "linkTool",
                    "{'endpoint': '" + endpoint + "', 'timeout': " + (endpoint.endsWith("silent") ? 200 : 20_000)
                            + "}")) {
                BlockApi block = editor.blocks().insert("linkTool", JsonObject.EMPTY);
                org.blocksmith.tool.link.LinkTool.setAddress(block, "https://example.com/?a=1&b");
                assertThat(block.data().text("link")).isEqualTo("https://example.com/?a=1&b");
                assertThat(block.data().object("meta").text("title")).isEqualTo(title);
            }
        });
        assertThat(server.requests())
                .anyMatch(request -> request.startsWith("GET /meta?url=https%3A%2F%2Fexample.com%2F%3Fa%3D1%26b "));
    }

    private static Assets assets() {
        return new DocumentAssets(new DocumentFolder(), Fixtures.service(Uploaders.class));
    }
}
