package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Fixtures;
import org.junit.jupiter.api.Test;

/** A Markdown file in the editor part. */
class MarkdownFilesTest extends UiTest {
    private static final String SOURCE = "One\r\n===\r\n\r\n*   see [it][r]\r\n    <!-- why -->\r\n\r\n[r]: /r\r\n";

    private Path openSource() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.md"), SOURCE);
        open(file);
        return file;
    }

    private void save() {
        Driver.press("ctrl+s");
        Driver.await(() -> assertThat(part.isDirty()).isFalse());
    }

    @Test
    void savingChangesTheEditAloneAlsoAfterAReload() throws IOException {
        Path file = openSource();
        Driver.type("Part ");
        Driver.await(() -> assertThat(part.isDirty()).isTrue());
        save();
        assertThat(Files.readString(file)).isEqualTo("Part " + SOURCE);

        Files.writeString(file, "__Part__ One\n");
        expect("<b>Part</b> |One");
        Driver.type("x");
        expect("<b>Part</b> x|One");
        save();
        assertThat(Files.readString(file)).isEqualTo("__Part__ xOne\n");
    }

    @Test
    void theToolboxOffersWhatMarkdownHolds() throws IOException {
        open(Files.writeString(folder.resolve("empty.md"), ""));
        Driver.type("/");
        Driver.await(() -> assertThat(Driver.named("entry"))
                .map(row -> Speech.name(row.getAccessible()))
                .contains("Table", "Code")
                .noneMatch(title -> title.contains("olumns") || title.contains("Button")));
    }

    @Test
    void whatASaveCannotHoldIsNamed() throws IOException {
        openSource();
        Driver.run(() -> editor.blocks().insert("AnyButton", Fixtures.json("{'text': 'Buy', 'link': '/buy'}")));
        save();
        expectNotice("Block 2 (AnyButton): Markdown has no such block");
    }

    @Test
    void anImportNamesItsLossesAndKeepsItsPictures() throws IOException {
        command(
                "org.blocksmith.workbench.import",
                Map.of(
                        "file",
                        Files.writeString(folder.resolve("a.md"), "a\n\n[x]: /x")
                                .toString()));
        useActive();
        expectNotice("Line 3: nothing refers to the definition [x]");
        assertThat(part.file()).isEmpty();

        closeAll();
        open(Files.writeString(folder.resolve("b.lines"), "dot"));
        String address = Driver.get(
                () -> editor.document().block(0).data().object("file").text("url"));
        assertThat(editor.assets().resolve(address).orElseThrow()).hasContent("dot");
        assertThat(folder.resolve("assets")).doesNotExist();
    }
}
