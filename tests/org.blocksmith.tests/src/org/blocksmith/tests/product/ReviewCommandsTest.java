package org.blocksmith.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands diff and merge, and what check says of a conflict. */
class ReviewCommandsTest {
    private static final String BASE = """
            {"time": 1, "blocks": [
              {"id": "a", "type": "paragraph", "data": {"text": "one two three"}},
              {"id": "b", "type": "header", "data": {"text": "Title", "level": 2}}
            ]}
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Run diff(String old, String now, String... options) throws IOException {
        return Run.of(
                now,
                Stream.concat(Stream.of("diff", file("old.json", old), "-"), Stream.of(options))
                        .toArray());
    }

    private Run merge(String base, String ours, String theirs, Object... options) throws IOException {
        return Run.of(
                "",
                Stream.concat(
                                Stream.of("merge", file("base", base), file("ours", ours), file("theirs", theirs)),
                                Stream.of(options))
                        .toArray());
    }

    @Test
    void documentsThatDifferInTimeIdsAndLayoutAreEqual() throws IOException {
        String other = BASE.replace("1,", "2, \"version\": \"2.31.0\",")
                .replace("\"id\": \"", "\"id\": \"x")
                .replace("\n", "");
        assertThat(diff(BASE, other)).isEqualTo(new Run(0, "", ""));
        assertThat(diff(BASE, other, "--json").out().strip()).isEqualTo("[]");
    }

    @Test
    void changesArePrintedForPeopleAndForPrograms() throws IOException {
        String now = BASE.replace("two", "2");
        Run text = diff(BASE, now);
        assertThat(text.code()).isOne();
        assertThat(text.out()).endsWith("@@ block 1 (paragraph): Text changed\n  one [-two-]{+2+} three\n");
        Run json = diff(BASE, now, "--json");
        assertThat(json.code()).isOne();
        assertThat(Json.parse(json.out())).isEqualTo(Json.parse("""
                [{"kind": "changed", "subject": "text", "name": "", "message": "Text changed",
                  "old": {"block": 1, "line": 2, "id": "a", "type": "paragraph", "text": "one two three",
                    "ranges": [{"field": 0, "from": 4, "to": 7, "marksOnly": false}]},
                  "new": {"block": 1, "line": 2, "id": "a", "type": "paragraph", "text": "one 2 three",
                    "ranges": [{"field": 0, "from": 4, "to": 5, "marksOnly": false}]}}]"""));
    }

    @Test
    void textCannotSteerTheTerminal() throws IOException {
        assertThat(diff(BASE, BASE.replace("two", "\\u001b[2Jtwo")).out())
                .contains("\\u001b")
                .doesNotContain("\u001b");
    }

    @Test
    void otherFormatsAndAbsentFilesAreCompared() throws IOException {
        Path json = file("old.json", BASE);
        assertThat(Run.of("", "diff", json, file("same.md", "one two three\n\n## Title\n"))
                        .code())
                .isZero();
        assertThat(Run.of("", "diff", "/dev/null", json).out()).contains("{+one two three+}", "{+Title+}");
    }

    @Test
    void troubleIsNamedAndHasItsOwnExitCode() throws IOException {
        assertThat(diff("{\"blocks\": [\n{]}", BASE))
                .matches(run ->
                        run.code() == 2 && run.out().isEmpty() && run.err().contains("old.json:2: broken JSON"));
        assertThat(Run.of(BASE, "diff", "-", folder.resolve("absent.json")))
                .matches(run -> run.code() == 2 && run.err().contains("no such file"));
        assertThat(Run.of(BASE, "diff", "-", "-").code()).isEqualTo(2);

        Path ours = folder.resolve("ours");
        Run broken = merge(BASE, BASE, "<<<<<<< HEAD", "-o", ours, "--name", "notes.json");
        assertThat(broken.code()).isEqualTo(2);
        assertThat(broken.err()).contains("notes.json (THEIRS):1");
        assertThat(ours).hasContent(BASE);
        assertThat(merge(BASE, BASE, BASE, "--name", "notes.md").code()).isEqualTo(2);
        assertThat(merge(BASE, BASE, BASE, "-o", folder.resolve("absent/out.json"))
                        .code())
                .isEqualTo(2);
    }

    @Test
    void aCleanMergeChangesOnlyWhatTheSidesChanged() throws IOException {
        assertThat(merge(
                        BASE,
                        BASE.replace("one", "1").replace(": 1,", ": 5,"),
                        BASE.replace("Title", "Name").replace(": 1,", ": 3,")))
                .isEqualTo(new Run(
                        0, BASE.replace("one", "1").replace("Title", "Name").replace(": 1,", ": 5,"), ""));
    }

    @Test
    void theResultHasOurEncoding() throws IOException {
        Path ours = Files.writeString(
                folder.resolve("ours"), "\ufeff" + BASE.replace("one", "één"), StandardCharsets.UTF_16LE);
        assertThat(Run.of("", "merge", file("base", BASE), ours, file("theirs", BASE.replace("three", "三")), "-o", ours)
                        .code())
                .isZero();
        assertThat(Files.readString(ours, StandardCharsets.UTF_16LE))
                .isEqualTo("\ufeff" + BASE.replace("one two three", "één two 三"));
    }

    @Test
    void aFileThatBothSidesAddedHasTheBlocksOfBoth() throws IOException {
        Run run = merge("", BASE, BASE.replace("\"a\"", "\"c\"").replace("one two three", "other words"));
        assertThat(run.code()).isZero();
        assertThat(Fixtures.read(run.out()).blocks()).extracting(Block::id).containsExactly("a", "c", "b");
    }

    @Test
    void aConflictIsWrittenReportedAndExportedWithBothVersions() throws IOException {
        Path merged = folder.resolve("merged.json");
        Run run = merge(BASE, BASE.replace("two", "2"), BASE.replace("two", "II"), "-o", merged);
        assertThat(run.code()).isOne();
        assertThat(run.err()).contains("merged.json has a conflict");

        Run check = Run.of("", "check", merged, "--json");
        assertThat(check.code()).isOne();
        assertThat(Json.parse(check.out()).asArray())
                .extracting(finding -> finding.asObject().text("kind"))
                .containsExactly("merge-conflict");
        assertThat(Run.of("", "convert", merged, "--to", "json", "--clean").out())
                .contains("one 2 three", "one II three");
        assertThat(Run.of("", "convert", merged, "--to", "markdown").out())
                .containsSubsequence("Mine", "one 2 three", "Theirs", "one II three");
        assertThat(Run.of("", "convert", merged, "--to", "text").out())
                .contains("Mine\n\none 2 three\n\nMerge conflict: Theirs\n\none II three\n");
    }
}
