package org.blocksmith.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.cli.internal.Main;
import org.blocksmith.fixtures.FaultyTool;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands, their output and their exit codes. */
class CommandLineTest {
    @TempDir
    Path folder;

    private record Run(int code, String out, String err) {}

    private static Run run(String in, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Main.run(
                new ByteArrayInputStream(in.getBytes(StandardCharsets.UTF_8)),
                out,
                err,
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void everySampleComesBackAsItWas() throws IOException {
        for (Path sample : Fixtures.samples("documents", ".json")) {
            assertThat(run("", "convert", sample, "--to", "json")).isEqualTo(new Run(0, Files.readString(sample), ""));
        }
    }

    @Test
    void standardInputAndOutput() {
        assertThat(run("# Grüße\r\n\r\n- a", "convert", "-", "--from", "markdown", "--to", "text"))
                .isEqualTo(new Run(
                        0,
                        "Grüße\n\n- a\n",
                        "(standard input): headings, quotes, tables and other structure became plain lines\n"));
    }

    @Test
    void aBatchGoesOnPastABrokenFile() throws IOException {
        Path broken = file("broken.json", "{\"blocks\": [\n}");
        Run run = run(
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
        assertThat(run(json, "convert", "-", "--to", "json", "--clean").err())
                .contains(":2: block 1 (header): invalid");
        assertThat(run(json, "convert", "-", "--to", "html").err()).contains(":3: block 2 (chart): no tool");
    }

    @Test
    void checkFindsEachKindOfProblem() throws IOException {
        Path bad = file("bad.json", """
                {"blocks": [{"id": "a", "type": "header"}, {"id": "a", "type": "chart"},
                {"type": "raw", "data": {"html": "<img onerror=go()>"}}, {"type": "code", "data": {"code": "<script>"}}]}""");
        Run run = run("", "check", "--json", bad);
        assertThat(run.code()).isEqualTo(1);
        assertThat(Json.parse(run.out()).asArray())
                .extracting(found ->
                        found.asObject().text("kind") + " " + found.asObject().text("line"))
                .containsExactly("invalid-block 1", "missing-tool 1", "duplicate-id 1", "unsafe-markup 2");
        assertThat(run(Fixtures.everyTool().toJson(), "check", "-")).isEqualTo(new Run(0, "", ""));
    }

    @Test
    void nestedBlocksAreCheckedAndTheirFilesAreTakenAlong() throws IOException {
        file("pump.png", "pixels");
        Path nested = file("nested.json", """
                {"blocks": [{"type": "paragraph", "data": {"text": "a"}},
                {"type": "columns", "data": {"cols": [{"blocks": [{"type": "chart"}, {"type": "raw", "data": {"html": "<img onerror=go()>"}}]},
                {"blocks": [{"type": "image", "data": {"file": {"url": "pump.png"}}}]}]}}]}""");
        assertThat(Json.parse(run("", "check", "--json", nested).out()).asArray())
                .extracting(found -> Stream.of("kind", "line", "type")
                        .map(found.asObject()::text)
                        .toList())
                .containsExactly(List.of("missing-tool", "2", "chart"), List.of("unsafe-markup", "2", "raw"));
        assertThat(run("", "convert", nested, "--to", "html", "--out-dir", folder.resolve("out"))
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
        assertThat(run(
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
                        run("", "convert", "a.json"),
                        run("", "convert", "a", "--to", "pdf"),
                        run("", "convert", "a", "b", "--to", "text", "-o", "c"),
                        run("", "--frob")))
                .allMatch(run -> run.code() == 2 && run.out().isEmpty());
        assertThat(run("", "--help").out())
                .contains("convert", "check", "tools", "install", "uninstall", "new-tool", "Exit code");
        assertThat(run("", "tools").out()).containsPattern("(?m)^bold +inline +org.blocksmith.inline.bold +1\\.");
    }

    @Test
    void anUnknownKeyOfAToolIsAWarningAndNoError() throws IOException {
        Path config = file("config.json", "{\"tools\": {\"header\": {\"config\": {\"level\": 2}}}}");
        Run run = run("# a", "convert", "-", "--from", "markdown", "--to", "text", "--config", config);
        assertThat(run.code()).isZero();
        assertThat(run.out()).isEqualTo("a\n");
        assertThat(run.err()).contains("config.json", "tools.header.config.level ", "levels");
    }

    @Test
    void bothCheckAndToolsSayWhyAToolCannotBeLoaded() throws IOException {
        Path document = file("faulty.json", "{\"blocks\": [{\"type\": \"faulty\"}]}");
        assertThat(run("", "tools").err()).isEmpty();
        FaultyTool.unloadable = true;
        try {
            assertThat(run("", "check", document).out())
                    .contains("org.blocksmith.fixtures cannot be loaded", "com/example/Missing");
            assertThat(run("", "tools").err()).contains("org.blocksmith.fixtures: faulty: ", "com/example/Missing");
        } finally {
            FaultyTool.unloadable = false;
        }
    }
}
