package org.blocksmith.release.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code releng/run} prints while it builds. A script stands in for Maven, and prints as much as Maven does. */
class RunScriptTest {
    private static final String MAVEN = """
            #!/bin/sh
            case "$*" in *--version*) echo 'Apache Maven 3.9.16'; exit ;; esac
            for module in '[bundle] Model' '[bundle] Tools' 'org.blocksmith.site 1' 'org.blocksmith.product 1'; do
              echo "[INFO] Building $module"
              seq 600
            done
            if [ -e broken ]; then echo '[ERROR] the cause' >&2; seq -f '[INFO] %g ... SKIPPED' 50; exit 1; fi
            product=releng/org.blocksmith.product/target/products
            mkdir -p $product
            printf '#!/bin/sh\\necho started "$@"\\n' >$product/blocksmith
            chmod +x $product/blocksmith
            """;

    private Path root;

    @BeforeEach
    void copyTheScripts(@TempDir Path folder) throws IOException {
        root = folder.resolve("with space");
        for (String name : List.of(".mvn", "bundles", "features", "releng", "bin")) {
            Files.createDirectories(root.resolve(name));
        }
        for (String name : List.of("pom.xml", "releng/run", "releng/setup.sh")) {
            Files.copy(Site.root().resolve(name), root.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
        }
        assertThat(Files.writeString(root.resolve("bin/mvn"), MAVEN).toFile().setExecutable(true))
                .isTrue();
    }

    private int run() throws Exception {
        ProcessBuilder builder = new ProcessBuilder(root.resolve("releng/run").toString(), "notes.json")
                .redirectOutput(root.resolve("out").toFile())
                .redirectError(root.resolve("err").toFile());
        builder.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("XDG_CACHE_HOME", root.resolve("cache").toString());
        return builder.start().waitFor();
    }

    @Test
    void aBuildShowsAFewLinesAndKeepsItsLog() throws Exception {
        assertThat(run()).isZero();
        assertThat(root.resolve("out")).hasContent("started notes.json");
        assertThat(Files.readAllLines(root.resolve("err")))
                .hasSize(5)
                .endsWith("  Compiling the bundles", "  Making the update site", "  Making the product");
        assertThat(Files.readAllLines(root.resolve("build.log"))).hasSize(2404);

        assertThat(run()).isZero();
        assertThat(root.resolve("err")).isEmptyFile();
    }

    @Test
    void aFailedBuildPrintsTheEndOfItsLog() throws Exception {
        Files.createFile(root.resolve("broken"));
        assertThat(run()).isOne();
        assertThat(root.resolve("out")).isEmptyFile();
        assertThat(Files.readAllLines(root.resolve("err")))
                .hasSizeLessThan(50)
                .endsWith(
                        "[ERROR] the cause", "blocksmith: that failed; the whole log is " + root.resolve("build.log"));
    }
}
