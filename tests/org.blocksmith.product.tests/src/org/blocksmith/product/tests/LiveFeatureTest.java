package org.blocksmith.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.blocksmith.fixtures.ProxyServer;
import org.blocksmith.fixtures.Relay;
import org.blocksmith.fixtures.YjsServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Live editing in the built product, as an administrator meets it. */
class LiveFeatureTest {
    private static final String FEATURE = "org.blocksmith.live.feature";

    @TempDir
    Path folder;

    @Test
    void itIsRemovedComesBackAndReachesASecureServerThroughAProxy() throws Exception {
        Product product = Product.unpack(folder);
        Path document = Files.writeString(folder.resolve("doc.json"), Product.DOCUMENT);
        Path certificate = folder.resolve("company.pem");
        try (YjsServer server = YjsServer.withToken("t0ken");
                Relay tls = Relay.secure(server.port(), certificate);
                ProxyServer proxy = new ProxyServer()) {
            String room = ProxyServer.behind(tls.through(server.newRoom())).replace("ws:", "wss:");
            Product behindProxy = product.with(
                    "BLOCKSMITH_TOKEN=t0ken",
                    "no_proxy=example.org",
                    "https_proxy=http://%s:%s@127.0.0.1:%d"
                            .formatted(ProxyServer.USER, ProxyServer.PASSWORD, proxy.port()));

            product.run(0, "uninstall", FEATURE);
            assertThat(product.files()).noneMatch(name -> name.startsWith("org.blocksmith.live"));
            assertThat(behindProxy.run(1, "pull", room)).contains("live editing is not installed", FEATURE);

            product.run(0, "install", Product.SITE, FEATURE);
            assertThat(behindProxy.run(1, "pull", room)).contains("certificate is not trusted");
            // Only a server that has taken the token and the document can forget it.
            assertThat(behindProxy.with("SSL_CERT_FILE=" + certificate).run(1, "push", document, room))
                    .contains("forgot it");
            assertThat(proxy.requests())
                    .isNotEmpty()
                    .allMatch(line -> line.startsWith("CONNECT " + ProxyServer.BEHIND));
        }
    }
}
