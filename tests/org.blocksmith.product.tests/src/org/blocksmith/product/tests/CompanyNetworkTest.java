package org.blocksmith.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.ProxyServer;
import org.blocksmith.fixtures.Server;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The product behind a proxy that wants a password, with servers whose certificates only the company trusts. */
class CompanyNetworkTest {
    @TempDir
    Path folder;

    private ProxyServer proxy;
    private Server server;
    private Product behindProxy;
    private Product trusting;

    @BeforeEach
    void setUpTheNetwork() throws Exception {
        proxy = new ProxyServer();
        server = Server.secure(folder.resolve("company.pem"));
        String address = "http://%s:%s@127.0.0.1:%d".formatted(ProxyServer.USER, ProxyServer.PASSWORD, proxy.port());
        behindProxy = Product.unpack(folder).with("no_proxy=example.org", "https_proxy=" + address);
        trusting = behindProxy.with("SSL_CERT_FILE=" + folder.resolve("company.pem"));
    }

    @AfterEach
    void stop() throws IOException {
        proxy.close();
        server.close();
    }

    @Test
    void aToolIsInstalled() throws Exception {
        try (FileSystem zip = FileSystems.newFileSystem(Product.TOOL_SITE)) {
            String site = ProxyServer.behind(server.on("/site/", () -> zip.getPath("/")));
            assertThat(behindProxy.run(1, "install", site, Product.TOOL)).contains("certificate is not trusted");
            assertThat(server.requests()).isEmpty();
            assertThat(trusting.run(0, "install", site, Product.TOOL)).startsWith("Installed " + Product.TOOL);
            assertThat(proxy.requests())
                    .isNotEmpty()
                    .allMatch(line -> line.startsWith("CONNECT " + ProxyServer.BEHIND));

            // Options of the JVM name the proxy just as well, as they did in the first release.
            String options =
                    "BLOCKSMITH_OPTS=-Duser.language=en -Dhttps.proxyHost=127.0.0.1 -Dhttps.proxyPort=%d -Dhttps.proxyUser=%s -Dhttps.proxyPassword=%s"
                            .formatted(proxy.port(), ProxyServer.USER, ProxyServer.PASSWORD);
            assertThat(trusting.with("env", "-u", "https_proxy", options).run(0, "update"))
                    .isEqualTo("Everything is up to date\n");
        }
    }

    @Test
    void aPastedPictureGoesToTheEndpoint() throws Exception {
        String endpoint =
                ProxyServer.behind(server.on("/cms/fetch", 200, "{'success': 1, 'file': {'url': 'kept/1.png'}}"));
        Path config = Files.writeString(
                folder.resolve("config.json"),
                Fixtures.json("{'tools': {'image': {'config': {'endpoints': {'byUrl': '" + endpoint + "'}}}}}")
                        .toJson());
        Path document = Files.writeString(folder.resolve("doc.json"), "{\"blocks\": []}");
        Process workbench = trusting.start("--config", config, document);
        try {
            Programs.activate(folder, "^doc.json - Blocksmith");
            Path clip = Files.writeString(folder.resolve("clip"), "https://example.com/cat.png");
            Programs.start(folder, "xclip", "-selection", "clipboard", clip).waitFor();
            Programs.await(
                    "the clipboard",
                    () -> Programs.start(folder, "xclip", "-selection", "clipboard", "-o")
                                    .waitFor()
                            == 0);
            Programs.run(0, folder, "xdotool", "key", "ctrl+v");
            Programs.await("the upload", () -> {
                Programs.run(0, folder, "xdotool", "key", "ctrl+s");
                return Files.readString(document).contains(endpoint.replace("fetch", "kept/1.png"));
            });
        } finally {
            Programs.kill(workbench);
        }
        assertThat(server.requests()).singleElement().asString().endsWith("{\"url\":\"https://example.com/cat.png\"}");
    }
}
