package org.blocksmith.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.blocksmith.assets.Web;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.Clip;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.ProxyServer;
import org.blocksmith.fixtures.Server;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolConfig;
import org.eclipse.core.net.proxy.IProxyData;
import org.eclipse.core.net.proxy.IProxyService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What real servers answer, the addresses that real pages have, and the way there through Eclipse's proxy. */
class UploadProtocolTest {
    @TempDir
    Path folder;

    private Server server;

    @BeforeEach
    void start() throws IOException {
        server = new Server();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private Editor editor(String config) {
        Editor editor = Editor.create(
                Document.of(List.of()),
                EditorConfig.DEFAULT.withTool("image", ToolConfig.DEFAULT.withConfig(Fixtures.json(config))));
        editor.setFolder(folder);
        return editor;
    }

    private static List<String> addresses(Editor editor) {
        return editor.document().blocks().stream()
                .filter(block -> block.type().equals("image"))
                .map(block -> block.data().object("file").text("url"))
                .toList();
    }

    private JsonObject upload(String endpoint) throws IOException {
        try (Editor editor = editor("{}")) {
            return editor.assets()
                    .upload(Files.writeString(folder.resolve("a.png"), "pixels"), JsonObject.of("endpoint", endpoint));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/files/a.png, SERVER/files/a.png",
        "files/a b.png, SERVER/api/files/a b.png",
        "../a.png, SERVER/a.png",
        "?id=7, SERVER/api/upload?id=7",
        "//cdn.example/a.png, http://cdn.example/a.png",
        "https://cdn.example/a|b.png, https://cdn.example/a|b.png"
    })
    void aRelativeAddressIsResolvedAgainstTheEndpoint(String answered, String stored) throws IOException {
        String endpoint = server.on("/api/upload", 200, "{'success': 1, 'file': {'url': '" + answered + "'}}");
        assertThat(upload(endpoint).text("url"))
                .isEqualTo(stored.replace("SERVER", endpoint.replace("/api/upload", "")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '´', textBlock = """
            413 | {'success': 0, 'message': 'At most 2 MB.'} | status 413. At most 2 MB.
            401 | {'error': {'message': 'Log in.'}}          | status 401. Log in.
            200 | {'success': 0, 'error': 'Quota.'}          | refused the request. Quota.
            502 | <html>Bad gateway</html>                   | status 502
            """)
    void anErrorHasTheServersMessage(int status, String answer, String shown) {
        assertThatThrownBy(() -> upload(server.on("/up", status, answer))).hasMessageEndingWith(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            a|b.png?size[]=1&q={x}^ => a%7Cb.png?size%5B%5D=1&q=%7Bx%7D%5E
            100%.png?off=5%         => 100%25.png?off=5%25
            a%20b c.png#one#two     => a%20b%20c.png
            größe😀.png             => gr%C3%B6%C3%9Fe%F0%9F%98%80.png
            """)
    void anAddressThatABrowserTakesIsRequested(String written, String sent) throws IOException {
        Web.of(JsonObject.EMPTY).get(server.on("/p/", 200, "{}") + written);
        assertThat(server.requests()).singleElement().asString().startsWith("GET /p/" + sent + " ");
    }

    @Test
    void pastedAddressesGoToByUrlButOpenedAndCopiedOnesDoNot() {
        String endpoint = server.on("/fetch", 200, "{'success': 1, 'file': {'url': 'https://cdn.example/kept.png'}}");
        try (Editor editor = editor("{'endpoints': {'byUrl': '" + endpoint + "'}}")) {
            editor.paste("", "https://example.com/a.png");
            assertThat(addresses(editor)).containsExactly("https://cdn.example/kept.png");
            editor.undo();
            assertThat(addresses(editor)).containsExactly("https://example.com/a.png");
            String own = editor.document().toJson();
            editor.blocks().render(Fixtures.read(own));
            ((EditorSession) editor).paster().paste(new Clip(own, "", "", List.of()));
            assertThat(server.requests()).hasSize(1);

            editor.blocks().clear();
            editor.paste("<p>See</p><img src='https://example.com/b'><img src='data:image/png;base64,AAAA'>", "See");
            assertThat(addresses(editor)).containsExactly("https://cdn.example/kept.png", "data:image/png;base64,AAAA");
            assertThat(server.requests()).hasSize(2).last().asString().endsWith("{\"url\":\"https://example.com/b\"}");
        }
    }

    @Test
    void aPastedAddressIsKeptIfByUrlFails() {
        try (Editor editor = editor("{'endpoints': {'byUrl': '" + server.on("/fetch", 500, "") + "'}}")) {
            editor.paste("", "https://example.com/a.png");
            assertThat(server.requests()).hasSize(1);
            assertThat(addresses(editor)).containsExactly("https://example.com/a.png");
        }
    }

    @Test
    void eclipsesProxyIsUsedUnlessItExcludesTheHost() throws Exception {
        IProxyService eclipse = Fixtures.service(IProxyService.class);
        String direct = server.on("/up", 200, "{'success': 1, 'file': {'url': 'a.png'}}");
        IProxyData setting = eclipse.getProxyData(IProxyData.HTTP_PROXY_TYPE);
        String[] excluded = eclipse.getNonProxiedHosts();
        try (ProxyServer proxy = new ProxyServer()) {
            setting.setHost("127.0.0.1");
            setting.setPort(proxy.port());
            eclipse.setSystemProxiesEnabled(false);
            eclipse.setProxyData(new IProxyData[] {setting});
            assertThatThrownBy(() -> upload(ProxyServer.behind(direct)))
                    .hasMessageContainingAll("through the proxy 127.0.0.1:" + proxy.port(), "name and password");
            assertThat(server.requests()).isEmpty();

            eclipse.setNonProxiedHosts(new String[] {ProxyServer.BEHIND});
            assertThatThrownBy(() -> upload(ProxyServer.behind(direct))).hasMessageNotContaining("proxy");
            assertThat(upload(direct).text("url")).endsWith("/a.png");
        } finally {
            setting.disable();
            eclipse.setProxyData(new IProxyData[] {setting});
            eclipse.setNonProxiedHosts(excluded);
            eclipse.setSystemProxiesEnabled(true);
        }
    }
}
