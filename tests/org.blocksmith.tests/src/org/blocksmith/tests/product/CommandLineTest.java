package org.blocksmith.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.fixtures.FaultyTool;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands, their output and their exit codes. */
class CommandLineTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void everySampleComesBackAsItWas() throws IOException {
        for (Path sample : Fixtures.samples("documents", ".json")) {
            assertThat(Run.of("", "convert", sample, "--to", "json"))
                    .isEqualTo(new Run(0, Files.readString(sample), ""));
        }
    }

    @Test
    void removingCommentsChangesNoOtherByte() {
        String json = """
                { "time" : 17, "blocks": [
                  {"type": "paragraph", "data": {"text": "\\u0061"}%s},
                  {"type": "columns", "data": {"cols": [{"blocks": [ {"type": "chart", "tunes": {"x": 1.0%s}} ]}]}},
                  {"type": "unknown", "data": {"inner": [{"type": "paragraph"%1$s}]}}
                ]}
                """;
        String tune = "\"reviewComments\": {\"threads\": [{\"id\": \"a\", \"messages\": [{\"text\": \"why?\"}]}]}";
        String commented = json.formatted(", \"tunes\": {" + tune + "}", ", " + tune);
        assertThat(Run.of(commented, "convert", "-", "--to", "json").out()).isEqualTo(commented);
        assertThat(Run.of(commented, "convert", "-", "--to", "json", "--remove-comments", "--strict"))
                .isEqualTo(new Run(0, json.formatted("", ""), ""));
        assertThat(Run.of(commented, "convert", "-", "--to", "docx").out()).contains("word/comments.xml");
        Run word = Run.of(commented, "convert", "-", "--to", "docx", "--remove-comments");
        assertThat(word.out()).contains("word/document.xml").doesNotContain("word/comments.xml");
        assertThat(word.err()).contains(":4: block 3 (unknown)");
    }

    @Test
    void standardInputAndOutput() {
        assertThat(Run.of("# Grüße\r\n\r\n- a", "convert", "-", "--from", "markdown", "--to", "text"))
                .isEqualTo(new Run(
                        0,
                        "Grüße\n\n- a\n",
                        "(standard input): headings, quotes, tables and other structure became plain lines\n"));
    }

    @Test
    void aLongBatchKeepsTheOrderOfItsResultsAndMessages() throws IOException {
        List<Object> line = new ArrayList<>(List.of("convert", "--to", "markdown"));
        StringBuilder out = new StringBuilder();
        StringBuilder err = new StringBuilder();
        for (int i = 0; i < 60; i++) {
            // Slow and quick ones take turns, and standard input is read in its place.
            String text = "word" + i + "\n\n[x]: /unused\n" + "\n".repeat(i % 2 == 0 ? 20_000 : 0);
            Object input = i == 30 ? "-" : file(i + ".md", text);
            line.add(input);
            out.append("word" + i + "\n");
            err.append(i == 30 ? "" : input + ":3: nothing refers to the definition [x], so it was left out\n");
        }
        line.addAll(List.of("--from", "markdown"));
        assertThat(Run.of("word30", line.toArray())).isEqualTo(new Run(0, out.toString(), err.toString()));
    }

    @Test
    void aBatchGoesOnPastABrokenFile() throws IOException {
        Path broken = file("broken.json", "{\"blocks\": [\n}");
        Run run = Run.of(
                "",
                "convert",
                file("A.HTML", "<h1>a</h1>"),
                broken,
                folder.resolve("absent.md"),
                file("b.txt", "b"),
                file("b.md", "other"),
                "--to",
                "markdown",
                "--out-dir",
                folder.resolve("out"));
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err())
                .contains(broken + ":2: broken JSON", "absent.md: no such file", "same base name")
                .doesNotContain("\tat ");
        assertThat(folder.resolve("out/A.md")).hasContent("# a");
        assertThat(folder.resolve("out/b.md")).hasContent("b");
    }

    @Test
    void whatIsLeftOutIsReported() {
        String json = "{\"blocks\": [\n{\"type\": \"header\"},\n{\"type\": \"chart\"}]}";
        assertThat(Run.of(json, "convert", "-", "--to", "json", "--clean").err())
                .contains(":2: block 1 (header): invalid");
        assertThat(Run.of(json, "convert", "-", "--to", "html").err()).contains(":3: block 2 (chart): no tool");
    }

    @Test
    void checkFindsEachKindOfProblem() throws IOException {
        Path bad = file("bad.json", """
                {"blocks": [{"id": "a", "type": "header"}, {"id": "a", "type": "chart"},
                {"type": "raw", "data": {"html": "<img onerror=go()>"}}, {"type": "code", "data": {"code": "<script>"}}]}""");
        Run run = Run.of("", "check", "--json", bad);
        assertThat(run.code()).isEqualTo(1);
        assertThat(Json.parse(run.out()).asArray())
                .extracting(found ->
                        found.asObject().text("kind") + " " + found.asObject().text("line"))
                .containsExactly("invalid-block 1", "missing-tool 1", "duplicate-id 1", "unsafe-markup 2");
        assertThat(Run.of(Fixtures.everyTool().toJson(), "check", "-")).isEqualTo(new Run(0, "", ""));
    }

    @Test
    void nestedBlocksAreCheckedAndTheirFilesAreTakenAlong() throws IOException {
        file("pump.png", "pixels");
        Path nested = file("nested.json", """
                {"blocks": [{"type": "paragraph", "data": {"text": "a"}},
                {"type": "columns", "data": {"cols": [{"blocks": [{"type": "chart"}, {"type": "raw", "data": {"html": "<img onerror=go()>"}}]},
                {"blocks": [{"type": "image", "data": {"file": {"url": "pump.png"}}}]}]}}]}""");
        assertThat(Json.parse(Run.of("", "check", "--json", nested).out()).asArray())
                .extracting(found -> Stream.of("kind", "line", "type")
                        .map(found.asObject()::text)
                        .toList())
                .containsExactly(List.of("missing-tool", "2", "chart"), List.of("unsafe-markup", "2", "raw"));
        assertThat(Run.of("", "convert", nested, "--to", "html", "--out-dir", folder.resolve("out"))
                        .err())
                .contains(
                        ":2: block 2 (chart): no tool",
                        ":2: block 2 (raw): markup that an export cannot have was taken out: <img onerror>")
                .hasLineCount(2);
        assertThat(folder.resolve("out/pump.png")).hasContent("pixels");
    }

    @Test
    void aConfigurationApplies() throws IOException {
        Path config = file("config.json", "{\"tools\": {\"list\": {\"aliases\": [\"List\"]}}}");
        assertThat(Run.of(
                                "[{\"type\": \"List\", \"data\": {\"items\": [\"a\"]}}]",
                                "convert",
                                "-",
                                "--to",
                                "text",
                                "--config",
                                config)
                        .out())
                .isEqualTo("- a\n");
    }

    @Test
    void usage() {
        assertThat(Stream.of(
                        Run.of("", "convert", "a.json"),
                        Run.of("", "convert", "a", "--to", "odt"),
                        Run.of("", "convert", "a", "b", "--to", "text", "-o", "c"),
                        Run.of("", "--frob")))
                .allMatch(run -> run.code() == 2 && run.out().isEmpty());
        assertThat(Run.of("", "--help").out())
                .contains("convert", "check", "tools", "install", "uninstall", "new-tool", "Exit code");
        assertThat(Run.of("", "tools").out()).containsPattern("(?m)^bold +inline +org.blocksmith.inline.bold +1\\.");
    }

    @Test
    void anUnknownKeyOfAToolIsAWarningAndNoError() throws IOException {
        Path config = file("config.json", "{\"tools\": {\"header\": {\"config\": {\"level\": 2}}}}");
        Run run = Run.of("# a", "convert", "-", "--from", "markdown", "--to", "text", "--config", config);
        assertThat(run.code()).isZero();
        assertThat(run.out()).isEqualTo("a\n");
        assertThat(run.err()).contains("config.json", "tools.header.config.level ", "levels");
    }

    @Test
    void bothCheckAndToolsSayWhyAToolCannotBeLoaded() throws IOException {
        Path document = file("faulty.json", "{\"blocks\": [{\"type\": \"faulty\"}]}");
        assertThat(Run.of("", "tools").err()).isEmpty();
        FaultyTool.unloadable = true;
        try {
            assertThat(Run.of("", "check", document).out())
                    .contains("org.blocksmith.fixtures cannot be loaded", "com/example/Missing");
            assertThat(Run.of("", "tools").err()).contains("org.blocksmith.fixtures: faulty: ", "com/example/Missing");
        } finally {
            FaultyTool.unloadable = false;
        }
    }
}
