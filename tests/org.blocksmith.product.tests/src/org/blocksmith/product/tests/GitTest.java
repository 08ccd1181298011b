package org.blocksmith.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.blocksmith.fixtures.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Git, set up with the very lines that docs/review.md gives. */
class GitTest {
    private static final String DOCUMENT = """
            {"time": %d, "blocks": [{"id": "a", "type": "paragraph", "data": {"text": "%s"}}], "version": "2.31.0"}
            """;

    private Product product;
    private Path file;

    private String shell(int code, String script) throws Exception {
        return Programs.run(
                code,
                product.folder(),
                "env",
                "-u",
                "DISPLAY",
                "GIT_CONFIG_GLOBAL=/dev/null",
                "GIT_CONFIG_NOSYSTEM=1",
                "PATH=" + product.home() + ":" + System.getenv("PATH"),
                "sh",
                "-ec",
                "cd repository\n" + script);
    }

    private void commit(String branch, int time, String text) throws Exception {
        shell(0, "git checkout -q " + branch);
        Files.writeString(file, DOCUMENT.formatted(time, text));
        shell(0, "git add -A; git commit -qm edit");
    }

    @Test
    void branchesAreComparedAndMergedByWord(@TempDir Path folder) throws Exception {
        product = Product.unpack(folder.resolve("with space"));
        Path repository = product.folder().resolve("repository");
        file = Files.createDirectories(repository.resolve("docs")).resolve("it's a plan.json");
        List<String> manual = Files.readAllLines(Fixtures.root().resolve("docs/review.md")).stream()
                .map(String::strip)
                .toList();
        Files.write(
                repository.resolve(".gitattributes"),
                manual.stream().filter(line -> line.contains(" merge=")).toList());
        shell(
                0,
                "git init -q; git config user.name Test; git config user.email test@example.com\n"
                        + manual.stream()
                                .filter(line -> line.startsWith("git config"))
                                .collect(Collectors.joining("\n")));

        commit("-b ours", 1, "one two three");
        commit("-b theirs", 3, "one two 3");
        commit("ours", 2, "1 two three");
        assertThat(shell(0, "git diff ours theirs"))
                .contains("+++ b/docs/it's a plan.json", "[-1-]{+one+} two [-three-]{+3+}")
                .doesNotContain("time");
        assertThat(shell(0, "git difftool -y -t blocksmith ours theirs")).contains("[-three-]{+3+}");
        shell(0, "git merge --no-edit theirs");
        assertThat(file).hasContent(DOCUMENT.formatted(3, "1 two 3"));

        commit("theirs", 4, "one II 3");
        commit("ours", 5, "1 2 3");
        assertThat(shell(1, "git merge --no-edit theirs")).contains("docs/it's a plan.json has a conflict", "CONFLICT");
        assertThat(shell(0, "git status --short")).startsWith("UU");
        assertThat(Fixtures.read(Files.readString(file)).block(0).data().toJson())
                .contains("1 2 3", "one II 3");
    }
}
