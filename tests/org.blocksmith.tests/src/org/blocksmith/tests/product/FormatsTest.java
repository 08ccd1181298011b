package org.blocksmith.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Log;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The extension point for formats, through the command line. */
class FormatsTest {
    @TempDir
    Path folder;

    private static String pictures(String... addresses) {
        return Document.of(Stream.of(addresses)
                        .map(address -> Block.of("image", JsonObject.of("file", JsonObject.of("url", address))))
                        .toList())
                .toJson();
    }

    @Test
    void anInHouseFormatIsListedWithOurs() {
        assertThat(Run.of("", "formats").out())
                .containsPattern("markdown +from to +\\.md \\.markdown \\.mdown\n")
                .containsPattern("lines +from to +\\.lines +end=Dot\\|Line\n");
        assertThat(Run.of("", "convert", "-", "--to", "nothing")).satisfies(run -> {
            assertThat(run.code()).isEqualTo(2);
            assertThat(run.err()).contains("json, html, markdown, text", "lines");
        });
    }

    @Test
    void strictFailsOnALossAndStillWrites() {
        String markdown = "a\n\n[x]: /unused\n";
        String report = "(standard input):3: nothing refers to the definition [x], so it was left out\n";
        assertThat(Run.of(markdown, "convert", "-", "--from", "markdown", "--to", "markdown"))
                .isEqualTo(new Run(0, "a\n", report));
        assertThat(Run.of(markdown, "convert", "-", "--from", "markdown", "--to", "markdown", "--strict"))
                .isEqualTo(new Run(1, "a\n", report));
        assertThat(Run.of("*a*\n", "convert", "-", "--from", "markdown", "--to", "markdown", "--strict"))
                .isEqualTo(new Run(0, "*a*\n", ""));
    }

    @Test
    void theFilesOfAnImportGoBesideTheOutputOrIntoTheDocument() throws IOException {
        Path output = folder.resolve("out.json");
        assertThat(Run.of("dot", "convert", "-", "--from", "lines", "--to", "json", "-o", output))
                .isEqualTo(new Run(0, "", ""));
        String address = Fixtures.read(Files.readString(output))
                .block(0)
                .data()
                .object("file")
                .text("url");
        assertThat(address).startsWith("assets/");
        assertThat(folder.resolve(address)).hasContent("dot");
        assertThat(Run.of("dot", "convert", "-", "--from", "lines", "--to", "json")
                        .out())
                .contains("data:image/png;base64,ZG90");
        assertThat(Run.of("dot", "convert", "-", "--from", "lines", "--to", "lines", "--option", "end=dot"))
                .isEqualTo(new Run(0, "dot.", ""));
        assertThat(Run.of("dot", "convert", "-", "--from", "lines", "--to", "lines", "--option", "end=comma")
                        .code())
                .isEqualTo(2);
    }

    @Test
    void aWriterGetsOnlyTheFilesInTheDocumentsFolder() throws IOException {
        Path own = Files.createDirectory(folder.resolve("own"));
        Files.writeString(own.resolve("in.png"), "inside");
        Path outside = Files.writeString(folder.resolve("out.png"), "outside");
        Files.createSymbolicLink(own.resolve("link.png"), outside);
        Path document = Files.writeString(
                own.resolve("a.json"),
                pictures("in.png", "../out.png", "link.png", outside.toUri().toString(), "https://example.com/a.png"));
        Run run = Run.of("", "convert", document, "--to", "lines");
        assertThat(run.out()).isEqualTo("inside\n\n\n\n\n");
        assertThat(run.err().lines()).hasSize(4).last().asString().contains("block 5 (image)", "makes no request");
    }

    @Test
    void aFormatThatThrowsIsNamedAndReplacesNoFile() throws IOException {
        Path output = Files.writeString(folder.resolve("out.lines"), "old");
        try (Log log = new Log()) {
            for (Run run : List.of(
                    Run.of("crash", "convert", "-", "--from", "lines", "--to", "json", "-o", output),
                    Run.of(pictures("data:,a", "crash"), "convert", "-", "--to", "lines", "-o", output))) {
                assertThat(run.code()).isEqualTo(1);
                assertThat(run.err()).contains("the format lines of org.blocksmith.fixtures failed", "out of order");
            }
            assertThat(log.take()).hasSize(2);
        }
        assertThat(output).hasContent("old");
    }
}
