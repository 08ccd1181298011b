package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.Clip;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.Test;

/** Opening, saving, closing, changes on disk and recovery. */
class FilesTest extends UiTest {
    private static final String JSON =
            "{\n\t\"time\": 1,\n\t\"blocks\": [\n\t\t{\"type\": \"chart\"},\n\t\t{\"type\": \"paragraph\", \"data\": {\"text\": \"one\"}}\n\t]\n}\n";

    private static void expectTitle(String title) {
        Driver.await(() -> assertThat(Driver.shell().getText()).isEqualTo(title + " - Blocksmith"));
    }

    @Test
    void aFileOpensReadyToTypeAndSavesTheEditAlone() throws IOException {
        Path file = write(JSON);
        open(file);
        expectTitle("doc.json");
        Driver.type("x");
        expectTitle("*doc.json");
        Driver.press("ctrl+s");
        expectTitle("doc.json");
        assertThat(Files.readString(file).replaceFirst("\\d{13}", "1")).isEqualTo(JSON.replace("one", "xone"));
        assertThat(Settings.recent()).startsWith(file);
        Driver.press("ctrl+z");
        expectTitle("*doc.json");
        Driver.press("ctrl+shift+z");
        expect("chart / x|one");
    }

    @Test
    void everySampleOpensAndScrollsToItsEnd() throws IOException {
        for (Path sample : Fixtures.samples("documents", ".json")) {
            open(sample);
            Driver.press("ctrl+End");
            Driver.await(() -> assertThat(
                            page.viewport().shown(editor.engine().tree().lastChild(BlockTree.TOP)))
                    .isPresent());
            assertThat(part.isDirty()).isFalse();
        }
    }

    @Test
    void closingADirtyEditorAsks() {
        Path file = write(JSON);
        open(file);
        Driver.type("x");
        Driver.press("ctrl+w");
        Driver.answer("doc.json", "Cancel");
        awaitFocus();
        Driver.press("ctrl+w");
        Driver.answer("doc.json", "Save");
        Driver.await(
                () -> assertThat(Driver.workbenchPage().getEditorReferences()).isEmpty());
        assertThat(file).content().contains("xone");
    }

    @Test
    void aNewDocumentIsSavedUnderANameWithItsFiles() throws IOException {
        Driver.press("ctrl+n");
        useActive();
        expectTitle("Untitled");
        Path attached =
                Files.writeString(Files.createDirectory(folder.resolve("from")).resolve("plan.txt"), "plan");
        Driver.run(() -> editor.paster().paste(new Clip("", "", "", List.of(attached))));
        expect("attaches:plan.txt|");
        Driver.send("key", "ctrl+s");
        Driver.activate("^Save As$");
        Driver.send("key", "ctrl+a");
        Driver.send("type", folder.resolve("named"));
        // GTK keeps its button disabled until it has looked at the name.
        for (int tries = 0; tries < 100 && Files.notExists(folder.resolve("named.json")); tries++) {
            Driver.send("key", "--delay", 200, "alt+s");
        }
        expectTitle("named.json");
        assertThat(folder.resolve(Fixtures.read(Files.readString(folder.resolve("named.json")))
                        .block(0)
                        .data()
                        .object("file")
                        .text("url")))
                .hasContent("plan");
    }

    @Test
    void aFailedSaveNamesTheCauseAndStaysDirty() throws IOException {
        Path file =
                Files.writeString(Files.createDirectory(folder.resolve("gone")).resolve("doc.json"), JSON);
        open(file);
        Driver.type("x");
        Files.move(file.getParent(), folder.resolve("moved"));
        Driver.press("ctrl+s");
        Driver.answer("no such file or folder", "OK");
        assertThat(part.isDirty()).isTrue();
    }

    @Test
    void aBrokenFileIsExplainedAndLeftAlone() {
        Path file = write("{\"blocks\": [\n{]}");
        command("org.blocksmith.workbench.open", Map.of("file", file.toString()));
        Driver.answer("doc.json:2: broken JSON", "OK");
        assertThat(file).hasContent("{\"blocks\": [\n{]}");
    }

    @Test
    void aChangeOnDiskReloadsACleanEditorAndAsksInADirtyOne() {
        Path file = write(JSON);
        open(file);
        write(JSON.replace("one", "second"));
        expect("chart / |second");
        Driver.type("x");
        write(JSON.replace("one", "the third"));
        expectNotice("changed by another program");
        Driver.press("ctrl+s");
        Driver.answer("changed by another program since", "Cancel");
        assertThat(file).content().contains("the third");
        awaitFocus();
        Driver.click("notice.confirm");
        expect("chart / |the third");
    }

    @Test
    void overwritingAfterAConflictSavesOurVersion() {
        Path file = write(JSON);
        open(file);
        Driver.type("x");
        write(JSON.replace("one", "theirs"));
        expectNotice("changed by another program");
        Driver.press("ctrl+s");
        Driver.answer("changed by another program since", "Overwrite");
        expectTitle("doc.json");
        assertThat(file).content().contains("xone").doesNotContain("theirs");

        awaitFocus();
        Driver.type("y");
        expectTitle("*doc.json");
        Driver.press("ctrl+s");
        expectTitle("doc.json");
        assertThat(file).content().contains("xyone");
    }

    @Test
    void theCaretStaysOnItsTextThroughAReload() {
        open(write(JSON.replace("one", "one two")));
        Driver.press("ctrl+Right");
        expect("chart / one| two");
        write(JSON.replace("one", "zero one two")
                .replace("{\"type\": \"chart\"}", "{\"type\": \"chart\"}, {\"type\": \"delimiter\"}"));
        expect("chart / hr / zero one| two");
    }

    @Test
    void importAndExport() throws IOException {
        command(
                "org.blocksmith.workbench.import",
                Map.of(
                        "file",
                        Files.writeString(folder.resolve("in.md"), "# a\n\n- b\n")
                                .toString()));
        useActive();
        expect("h1:|a / ul:b");
        Driver.run(() -> editor.blocks().insert("chart", JsonObject.EMPTY));
        command(
                "org.blocksmith.workbench.export",
                Map.of("format", "html", "file", folder.resolve("out.html").toString()));
        expectNotice("Block 2 (chart): no tool can export it");
        assertThat(folder.resolve("out.html")).content().contains("<h1>a</h1>\n<ul><li>b</li></ul>");
    }

    @Test
    void onlyEditorJsDocumentsHaveOurContentType() throws IOException {
        Map<String, Boolean> files = Map.of(
                JSON.replace("{\"type\": \"chart\"},", ""),
                true,
                "{\"time\": 1, \"blocks\": []}",
                true,
                "{\"name\": \"package\"}",
                false,
                "[1]",
                false,
                "{\"blocks\": [{\"type\": \"section\", \"text\": {}}]}",
                false,
                "{\"blocks\": [{\"text\": \"\", \"type\": \"unstyled\", \"data\": {}}]}",
                false,
                "{",
                false);
        for (Map.Entry<String, Boolean> file : files.entrySet()) {
            IContentType type = Platform.getContentTypeManager()
                    .findContentTypeFor(
                            new ByteArrayInputStream(file.getKey().getBytes(StandardCharsets.UTF_8)), "a.json");
            assertThat(type != null && type.getId().startsWith("org.blocksmith"))
                    .as(file.getKey())
                    .isEqualTo(file.getValue());
        }
    }

    @Test
    void theMenuOfRecentFilesNamesThem() {
        open("|");
        assertThat(Driver.get(() -> {
                    Menu file = Driver.shell().getMenuBar().getItem(0).getMenu();
                    file.notifyListeners(SWT.Show, null);
                    Menu recent = Stream.of(file.getItems())
                            .map(MenuItem::getMenu)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElseThrow();
                    recent.notifyListeners(SWT.Show, null);
                    return Stream.of(recent.getItems()).map(MenuItem::getText).toList();
                }))
                .anyMatch(title -> title.contains("doc.json"));
    }
}
