package org.blocksmith.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.formats.Loss;
import org.blocksmith.library.Blocksmith;
import org.blocksmith.library.Changes;
import org.blocksmith.library.Finding;
import org.blocksmith.library.Merged;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.EditorConfig;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each call of the library gives. The product tests run it on a plain class path. */
class LibraryApiTest {
    private final List<Loss> losses = new ArrayList<>();
    private final Blocksmith blocksmith = Blocksmith.open().reportingTo(losses::add);

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        blocksmith.close();
    }

    private static Document saying(String title, String first, String second) {
        return Fixtures.read("""
                {"title": "%s", "blocks": [
                  {"id": "a", "type": "paragraph", "data": {"text": "%s"}},
                  {"id": "b", "type": "paragraph", "data": {"text": "%s"}}
                ]}""".formatted(title, first, second));
    }

    private Path file(String name, Document document) throws IOException {
        return Files.writeString(folder.resolve(name), document.toJson());
    }

    @Test
    void aFragmentIsThePageWithoutItsFrame() throws IOException {
        Document document = blocksmith.read("# Größe\n\nA note[^1].\n\n[^1]: It.\n", "Markdown");
        String fragment = blocksmith.toHtml(document);
        assertThat(fragment).startsWith("<h1").contains("Größe", "It.").doesNotContain("<style", "<body");
        assertThat(blocksmith.toHtmlPage(document))
                .contains(
                        "<main>\n" + fragment + "</main>",
                        blocksmith.toHtmlParts(document).css(),
                        "<title>Größe</title>");
        assertThat(losses).isEmpty();
    }

    @Test
    void textIsNotDecodedAgainByTheCharacterSetThatItNames() throws IOException {
        assertThat(blocksmith.toText(blocksmith.read("<meta charset=windows-1252><p>Größe €</p>", "html")))
                .isEqualTo("Größe €\n");
    }

    @Test
    void checkingAndCleaningNameTheBlocks() {
        Document document = saying("", "", "<b onclick='a()'>x</b>");
        assertThat(blocksmith.check(document))
                .containsExactly(
                        new Finding(
                                0, 2, "a", "paragraph", "invalid-block", "invalid block: Editor.js would leave it out"),
                        new Finding(1, 3, "b", "paragraph", "unsafe-markup", "unsafe markup: <b onclick>"));
        Document cleaned = blocksmith.clean(document);
        assertThat(cleaned.blocks())
                .extracting(block -> block.data().text("text"))
                .containsExactly("<b>x</b>");
        assertThat(losses).containsExactly(new Loss(0, "paragraph", 0, "invalid, left out"));
        assertThat(blocksmith.check(cleaned)).isEmpty();
    }

    @Test
    void comparingAndMergingAgreeWithTheCommands() throws IOException {
        Document base = saying("Draft", "one two three", "four");
        Document ours = saying("Draft", "ONE two three", "ours");
        Document theirs = saying("Final", "one two THREE", "theirs");

        Changes changes = blocksmith.compare(base, ours);
        assertThat(changes.list().get(0))
                .isEqualTo(
                        new Changes.Change("changed", "text", "Text changed", 0, 0, "one two three", "ONE two three"));
        assertThat(Run.of("", "diff", file("base.json", base), file("ours.json", ours))
                        .out())
                .endsWith("ours.json\n" + changes.toText());
        assertThat(Run.of("", "diff", folder.resolve("base.json"), folder.resolve("ours.json"), "--json")
                        .out()
                        .strip())
                .isEqualTo(changes.toJson().toPrettyJson());
        assertThat(blocksmith.compare(base, base).isEmpty()).isTrue();
        assertThat(blocksmith.compare(base, base.replace(1, 2, List.of())).list())
                .singleElement()
                .returns(1, Changes.Change::oldBlock)
                .returns(-1, Changes.Change::newBlock);

        Merged merged = blocksmith.merge(base, ours, theirs);
        assertThat(merged.conflicts()).isOne();
        assertThat(merged.document().toJson())
                .contains("Final", "ONE two THREE", "mergeConflict")
                .isEqualTo(Run.of(
                                "",
                                "merge",
                                folder.resolve("base.json"),
                                folder.resolve("ours.json"),
                                file("theirs.json", theirs))
                        .out());
    }

    @Test
    void filesAreReachedOnlyThroughTheNamedFolder() throws IOException {
        Document imported = blocksmith.inFolder(folder).read("dot", "lines");
        String address = imported.block(0).data().object("file").text("url");
        assertThat(folder.resolve(address)).isRegularFile();
        assertThat(blocksmith
                        .read("dot", "lines")
                        .block(0)
                        .data()
                        .object("file")
                        .text("url"))
                .startsWith("data:");

        losses.clear();
        blocksmith.write(imported, "docx", new ByteArrayOutputStream());
        assertThat(losses).singleElement().asString().contains(address, "not in the document's folder");
    }

    @Test
    void aWrongFormatOrOptionIsNamed() {
        Document document = saying("", "a", "b");
        assertThatThrownBy(() -> blocksmith.read("", "rtf"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("\"rtf\"", "markdown");
        assertThatThrownBy(() -> blocksmith.read(folder.resolve("notes.xyz")))
                .hasMessageContaining("notes.xyz does not tell the format");
        assertThatThrownBy(
                        () -> blocksmith.read(new ByteArrayInputStream("{".getBytes(StandardCharsets.UTF_8)), "json"))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() ->
                        blocksmith.withOption("page-size", "A9").write(document, "pdf", new ByteArrayOutputStream()))
                .hasMessageContainingAll("A9", "Letter");
    }

    @Test
    void theConfigurationApplies() throws IOException {
        try (Blocksmith without =
                Blocksmith.open(EditorConfig.fromJson("{\"tools\": {\"raw\": {\"enabled\": false}}}"))) {
            Document raw = Document.of(List.of(Block.of("raw", JsonObject.of("html", "<p>a</p>"))));
            assertThat(without.check(raw)).extracting(Finding::kind).containsExactly("missing-tool");
            assertThat(blocksmith.check(raw)).isEmpty();
        }
    }

    @Test
    void anInterruptEndsAnExportAndClosingEndsAllUse() {
        Document document = Document.of(Collections.nCopies(3000, "a").stream()
                .map(text -> Block.of("paragraph", JsonObject.of("text", text)))
                .toList());
        String html = blocksmith.toHtml(document);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> blocksmith.toHtml(document)).isInstanceOf(OperationCanceledException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(blocksmith.toHtml(document)).isEqualTo(html);

        blocksmith.inFolder(folder).close();
        assertThatThrownBy(() -> blocksmith.toHtml(document)).isInstanceOf(IllegalStateException.class);
    }
}
