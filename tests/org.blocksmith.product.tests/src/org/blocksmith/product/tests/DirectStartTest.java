package org.blocksmith.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.blocksmith.fixtures.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

/** The commands on documents start without Equinox, and notice when the installation changes. */
class DirectStartTest {
    static final String ON = "BLOCKSMITH_DIRECT=on";

    private static final String ARCHIVED = "org.blocksmith.model.Document source: shared objects file";
    private static final String EQUINOX = "org.eclipse.core.runtime.adaptor.EclipseStarter";

    private Path folder;
    private Product product;
    private Path document;

    @BeforeEach
    void unpack(@TempDir Path temporary, TestInfo test) throws Exception {
        // Java 17 archives no class whose path has a space, so the test that looks for archived classes has none.
        folder = temporary.resolve(test.getTags().contains("archive") ? "plain" : "with space");
        product = Product.unpack(folder).with(ON);
        document = Files.writeString(folder.resolve("grüße.json"), Product.DOCUMENT);
    }

    /** Converts the document, and returns the output between the names of all classes that were loaded. */
    private String traced() throws Exception {
        return product.with("BLOCKSMITH_OPTS=-Duser.language=en -Xlog:class+load " + Programs.SHORT_RUN)
                .run(0, "convert", document, "--to", "markdown");
    }

    private Path prepared() {
        File[] all = folder.resolve("cache/blocksmith").toFile().listFiles();
        assertThat(all).hasSize(1);
        return all[0].toPath();
    }

    @Test
    @Tag("archive")
    void aSecondRunNeedsNoEquinoxAndBehavesTheSame() throws Exception {
        List<Process> first = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            first.add(product.start("convert", document, "--to", "json", "-o", i + ".json"));
        }
        for (int i = 0; i < 3; i++) {
            assertThat(first.get(i).waitFor()).isZero();
            assertThat(folder.resolve(i + ".json")).hasContent(Product.DOCUMENT);
        }
        assertThat(traced()).contains(ARCHIVED, "no tool can export it").doesNotContain(EQUINOX, "picocli");

        Path other = Files.writeString(folder.resolve("other.json"), Product.DOCUMENT.replace("stops", "runs"));
        Product german = product.with("BLOCKSMITH_OPTS=-Duser.language=de " + Programs.SHORT_RUN);
        for (Object[] line : new Object[][] {
            {2, "convert", document, "--to", "nothing"},
            {0, "merge", "--help"},
            {0, "check", "--version"},
            {1, "diff", document, other},
            {0, "merge", document, other, document},
            {2, "diff", document, "absent.json"},
            {0, "formats"}
        }) {
            Object[] arguments = List.of(line).subList(1, line.length).toArray();
            assertThat(german.run((int) line[0], arguments))
                    .isNotEmpty()
                    .isEqualTo(german.with("BLOCKSMITH_DIRECT=off").run((int) line[0], arguments));
        }
        assertThat(product.run(0, "convert", document, "--to", "text", "-nl", "de"))
                .contains("Block 1 (requirement)");

        Files.delete(prepared().resolve("classes.jsa"));
        assertThat(product.run(0, "convert", document, "--to", "json")).isEqualTo(Product.DOCUMENT);
        Files.writeString(prepared().resolve("commands.jar"), "");
        assertThat(product.run(0, "convert", document, "--to", "json")).isEqualTo(Product.DOCUMENT);
        assertThat(traced()).contains(ARCHIVED).doesNotContain(EQUINOX);
    }

    @Test
    void itFollowsToolsThatAreInstalledAndSwitchedOff() throws Exception {
        assertThat(product.run(1, "check", document)).contains("missing tool");
        product.run(0, "install", Product.TOOL_SITE, Product.TOOL, "com.example.notes.feature");
        // The start that finds the change must leave standard input to the next.
        assertThat(Programs.run(
                        0,
                        folder,
                        "env",
                        ON,
                        "sh",
                        "-c",
                        "cat \"$1\" | \"$0\" convert - --to markdown",
                        product.launcher(),
                        document))
                .contains("**REQ-1 (Must)** stops");
        assertThat(traced()).contains("**REQ-1 (Must)** stops").doesNotContain(EQUINOX);

        Files.writeString(
                Files.createDirectories(product.home().resolve("configuration/.settings"))
                        .resolve("org.blocksmith.tools.prefs"),
                "disabled=block/requirement\neclipse.preferences.version=1\n");
        assertThat(product.run(1, "check", document)).contains("missing tool");
        assertThat(traced()).contains("no tool can export it").doesNotContain(EQUINOX);
    }

    @Test
    void aBundleThatNeedsTheFrameworkKeepsIt() throws Exception {
        Path fragment =
                Files.createDirectories(folder.resolve("translation/META-INF")).getParent();
        Files.writeString(fragment.resolve("META-INF/MANIFEST.MF"), """
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: com.example.french
                Bundle-Version: 1.0.0
                Fragment-Host: org.blocksmith.cli
                """);
        Files.writeString(
                Files.createDirectories(fragment.resolve("OSGI-INF/l10n")).resolve("bundle_fr.properties"),
                "input.block = {0} : bloc {1} ({2})\n");
        Files.writeString(
                product.home().resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
                "com.example.french,1.0.0,../translation/,4,false\n",
                StandardOpenOption.APPEND);

        Product french = product.with("BLOCKSMITH_OPTS=-Duser.language=fr " + Programs.SHORT_RUN);
        for (int run = 0; run < 2; run++) {
            assertThat(french.run(1, "check", document)).contains("bloc 1 (requirement)");
        }
        assertThat(prepared().resolve("needs-equinox.txt")).hasContent("com.example.french is a fragment");
    }

    @Test
    void aToolThatCallsTheFrameworkKeepsIt() throws Exception {
        Path bundle = Files.createDirectories(folder.resolve("stamp/META-INF")).getParent();
        Files.writeString(bundle.resolve("META-INF/MANIFEST.MF"), """
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: com.example.stamp;singleton:=true
                Bundle-Version: 4.5.6
                Import-Package: org.blocksmith.model.json, org.blocksmith.tools, org.osgi.framework
                """);
        Files.writeString(bundle.resolve("plugin.xml"), """
                <plugin><extension point="org.blocksmith.tools.blockTool">
                  <blockTool name="requirement" title="Stamp" class="stamp.Stamp"/>
                </extension></plugin>""");
        Path source = Files.writeString(folder.resolve("Stamp.java"), """
                package stamp;
                public class Stamp implements org.blocksmith.tools.BlockTool {
                    public java.util.Optional<String> toText(org.blocksmith.model.json.JsonObject data) {
                        return java.util.Optional.of("By " + org.osgi.framework.FrameworkUtil.getBundle(Stamp.class).getVersion());
                    }
                }""");
        Programs.run(0, folder, "javac", "-proc:none", "-cp", product.home() + "/plugins/*", "-d", bundle, source);
        Files.writeString(
                product.home().resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
                "com.example.stamp,4.5.6,../stamp/,4,false\n",
                StandardOpenOption.APPEND);

        for (int run = 0; run < 2; run++) {
            assertThat(product.run(0, "convert", document, "--to", "text")).contains("By 4.5.6");
        }
        assertThat(prepared().resolve("needs-equinox.txt")).content().startsWith("com.example.stamp uses org/osgi/");
    }

    @Test
    void aCacheThatCannotBeWrittenOnlyCostsTime() throws Exception {
        Files.writeString(folder.resolve("cache"), "This is no folder.");
        assertThat(product.run(
                        0, "convert", Fixtures.release("1.0.0").resolve("documents/western.json"), "--to", "text"))
                .hasLineCount(1);
    }
}
