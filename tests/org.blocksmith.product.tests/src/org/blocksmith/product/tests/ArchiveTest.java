package org.blocksmith.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Server;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Linux archive and the update site, as an administrator and a tool's author use them. */
class ArchiveTest {
    private static final String FEATURE = Product.TOOL;
    private static final String DOCUMENT = Product.DOCUMENT;

    private final Path site = Product.SITE;
    private Path folder;
    private Product product;
    private Path blocksmith;

    @BeforeEach
    void unpack(@TempDir Path temporary) throws Exception {
        folder = temporary.resolve("with space");
        product = Product.unpack(folder);
        blocksmith = product.launcher();
    }

    private String blocksmith(int code, Object... arguments) throws Exception {
        return product.run(code, arguments);
    }

    private void maven(Path project, String... arguments) throws Exception {
        Programs.run(
                0,
                project,
                Stream.concat(
                                Stream.of(
                                        System.getProperty("blocksmith.maven") + "/bin/mvn",
                                        "-B",
                                        "-ntp",
                                        "-Dtycho.localArtifacts=ignore",
                                        "clean",
                                        "verify"),
                                Stream.of(arguments))
                        .toArray());
    }

    private Path copyExamples(String version) throws IOException {
        Path source = Fixtures.root().resolve("examples");
        Path target = folder.resolve("examples-" + version);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(path -> !source.relativize(path).toString().contains("target/"))
                    .toList()) {
                Path copy = target.resolve(source.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.writeString(
                        copy, Files.readString(file).replaceAll("1\\.0\\.0(?=\\.qualifier|-SNAPSHOT)", version));
            }
        }
        return target;
    }

    @Test
    void anInHouseToolIsBuiltInstalledUsedUpdatedAndRemoved() throws Exception {
        Path document = Files.writeString(folder.resolve("doc.json"), DOCUMENT);
        assertThat(blocksmith(1, "check", document)).contains("missing tool");
        AtomicReference<Path> served = new AtomicReference<>();
        try (Server server = new Server()) {
            String address =
                    server.on("/site/", () -> served.get().resolve("com.example.requirements.site/target/repository"));
            served.set(copyExamples("1.0.0"));
            maven(served.get(), "-Dblocksmith.site=" + site.toUri());
            assertThat(blocksmith(0, "install", address, FEATURE)).contains("Installed " + FEATURE + " 1.0.0");
            assertThat(blocksmith(0, "convert", document, "--to", "markdown"))
                    .contains("**REQ-1 (Must)** stops\n", "Markdown has no such block");
            Path outline = Files.writeString(
                    folder.resolve("plan.opml"),
                    "<opml><body><outline text='a &lt;b'><outline text='c'/></outline></body></opml>");
            assertThat(blocksmith(0, "convert", outline, "--to", "opml", "--strict"))
                    .containsPattern("<outline text=\"a &lt;b\">\\s*<outline text=\"c\"");
            product.typeAndSave(document, "It ");

            served.set(copyExamples("1.1.0"));
            maven(served.get(), "-Dblocksmith.site=" + site.toUri(), "-DskipTests");
            blocksmith(0, "update");
            assertThat(blocksmith(0, "tools"))
                    .containsPattern("requirement +block +com.example.requirements +1\\.1\\.0");
        }
        blocksmith(0, "uninstall", FEATURE);
        assertThat(blocksmith(0, "tools")).doesNotContain("requirement");
        assertThat(blocksmith(0, "convert", document, "--to", "json")).isEqualTo(DOCUMENT.replace("stops", "It stops"));
    }

    @Test
    void aToolThatWasCompiledAgainstTheFirstReleaseWorks() throws Exception {
        Path document = Files.writeString(folder.resolve("doc.json"), DOCUMENT);
        blocksmith(0, "install", Product.TOOL_SITE, FEATURE, "com.example.notes.feature");
        product.typeAndSave(document, "It ");
        assertThat(blocksmith(0, "convert", document, "--to", "markdown")).contains("**REQ-1 (Must)** It stops\n");
        assertThat(folder.resolve("home/workspace/.metadata/.log")).doesNotExist();

        Process notes =
                Programs.start(folder, blocksmith, "-application", "com.example.notes.application", "-data", "notes");
        try {
            Programs.activate(folder, "^Blocksmith *$");
        } finally {
            Programs.kill(notes);
        }
        assertThat(folder.resolve("notes/.metadata/.log")).doesNotExist();
    }

    @Test
    void aToolThatWasSwitchedOffInTheFirstReleaseStaysOff() throws Exception {
        Path release = Fixtures.release("1.0.0");
        Path document = release.resolve("documents/every-tool.json");
        assertThat(blocksmith(0, "check", document)).isEmpty();
        Files.copy(
                release.resolve("preferences/org.blocksmith.tools.prefs"),
                Files.createDirectories(blocksmith.resolveSibling("configuration/.settings"))
                        .resolve("org.blocksmith.tools.prefs"),
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(blocksmith(1, "check", document).lines())
                .singleElement()
                .asString()
                .contains("(raw)", "missing tool");
    }

    @Test
    void aWordFileThatWouldNotFitIntoTheHeapIsRefused() throws Exception {
        Path file = folder.resolve("long.docx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("word/document.xml"));
            zip.write(("<document><body>" + "<p><r><t>a</t></r></p>".repeat(200_000) + "</body></document>")
                    .getBytes(StandardCharsets.UTF_8));
        }
        Product small = product.with("BLOCKSMITH_OPTS=-Xmx64m -Duser.language=en");
        assertThat(small.run(1, "convert", file, "--to", "json", "-o", "long.json"))
                .containsPattern("too large for the \\d+ MB of memory")
                .doesNotContain("OutOfMemoryError");
        assertThat(folder.resolve("long.json")).doesNotExist();
    }

    @Test
    void aNewToolBuildsAndInstallsFromItsZip() throws Exception {
        blocksmith(0, "new-tool", "risk-item", "--site", site);
        maven(folder.resolve("risk-item"));
        blocksmith(0, "install", "risk-item/com.example.riskitem.site/target/com.example.riskitem.site.zip");
        assertThat(blocksmith(0, "tools")).containsPattern("riskItem +block");
    }

    @Test
    void aShippedFeatureIsRemovedAndComesBackFromTheSite() throws Exception {
        blocksmith(0, "uninstall", "org.blocksmith.tools.table.feature");
        assertThat(blocksmith(0, "tools")).doesNotContain("table").contains("header");
        assertThat(product.files()).noneMatch(name -> name.matches("org.blocksmith.tools?.table.*"));
        assertThat(blocksmith(1, "uninstall", "org.blocksmith.feature")).contains("cannot be removed alone");
        assertThat(blocksmith(0, "install", site)).contains("org.blocksmith.sdk.feature", "Blocksmith Table Tool");
        assertThat(blocksmith(1, "install", site, "no.such.feature"))
                .contains("has no feature no.such.feature", "org.blocksmith.sdk.feature");
        blocksmith(0, "install", site, "org.blocksmith.tools.table.feature");
        assertThat(blocksmith(0, "tools")).contains("table");
    }

    @Test
    void aSecondStartOpensItsFileAndACrashLosesNothing() throws Exception {
        Path document = Files.writeString(folder.resolve("grüße.json"), "{\"blocks\": []}");
        Process workbench = Programs.start(folder, blocksmith);
        try {
            Programs.activate(folder, "^Welcome - Blocksmith");
            Programs.run(0, folder, blocksmith, document);
            Programs.activate(folder, "^gr.*e.json - Blocksmith");
            Programs.run(0, folder, "xdotool", "type", "precious");
            assertThat(blocksmith(0, "check", document)).isEmpty();
            Path kept = folder.resolve("home/workspace/.metadata/.plugins/org.blocksmith.workbench/recovery");
            Programs.await("the recovery file", () -> {
                File[] files = kept.toFile().listFiles((parent, name) -> name.endsWith(".recovery"));
                return files != null
                        && files.length == 1
                        && Files.readString(files[0].toPath()).contains("precious");
            });
            Programs.kill(workbench);
            workbench = Programs.start(folder, blocksmith);
            Programs.activate(folder, "^Unsaved Work");
            Programs.run(0, folder, "xdotool", "key", "Return");
            Programs.activate(folder, "^\\*gr.*e.json");
            Programs.run(0, folder, "xdotool", "key", "ctrl+s");
            Programs.await("the save", () -> Files.readString(document).contains("precious"));
        } finally {
            Programs.kill(workbench);
        }
    }

    @Test
    void aSecondRunStartsFromTheClassesThatTheFirstOneKept() throws Exception {
        Path document = Files.writeString(folder.resolve("doc.json"), "{\"blocks\": []}");
        blocksmith(0, "check", document);
        assertThat(folder.resolve("cache/blocksmith")).doesNotExist();

        Process workbench = Programs.start(folder, blocksmith, document);
        try {
            Programs.activate(folder, "^doc.json - Blocksmith");
            Programs.run(0, folder, blocksmith, document);
            assertThat(folder.resolve("cache/blocksmith")).isEmptyDirectory();
            Programs.run(0, folder, "xdotool", "key", "ctrl+q");
            Programs.await("the end", () -> !workbench.isAlive());
        } finally {
            Programs.kill(workbench);
        }
        assertThat(Programs.run(0, folder, "env", "BLOCKSMITH_OPTS=-Xlog:class+load", blocksmith, "check", document))
                .contains("org.blocksmith.model.Document source: shared objects file");
        assertThat(blocksmith(0, "check", document)).isEmpty();
        product.typeAndSave(document, "again");
    }
}
