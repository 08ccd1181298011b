package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.workbench.internal.RecoveryFile;
import org.blocksmith.workbench.internal.RecoveryOffer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unsaved work that a crash has left behind, by this release and by the first. */
class RecoveryTest extends UiTest {
    private static final String JSON = "{\"blocks\": [{\"type\": \"paragraph\", \"data\": {\"text\": \"Grüße\"}}]}";

    private static List<Path> kept() {
        return Stream.of(Objects.requireNonNullElse(
                        RecoveryFile.folder().toFile().listFiles(), new File[0]))
                .map(File::toPath)
                .filter(path -> path.toString().endsWith(".recovery"))
                .toList();
    }

    @AfterEach
    void removeWhatIsLeft() {
        closeAll();
        kept().forEach(path -> path.toFile().delete());
    }

    /** Types into the open editor, and leaves things as a crash would. Returns the recovery file. */
    private Path typeAndCrash(String text) throws IOException {
        Driver.type(text);
        Driver.await(() -> assertThat(kept())
                .anySatisfy(
                        path -> assertThat(path).content(StandardCharsets.UTF_8).contains(text)));
        Path file = kept().get(0);
        byte[] left = Files.readAllBytes(file);
        closeAll();
        assertThat(kept()).isEmpty();
        return Files.write(file, left);
    }

    private Path crashUntitled() throws IOException {
        Driver.press("ctrl+n");
        useActive();
        return typeAndCrash("precious");
    }

    private static void startAndAnswer(String title, String button) {
        new RecoveryOffer().earlyStartup();
        Driver.answer(title, button);
    }

    @Test
    void laterKeepsTheWorkUntilItIsRecovered() throws IOException {
        Path file = crashUntitled();
        startAndAnswer("Untitled", "Ask Next Time");
        assertThat(Driver.get(() -> Driver.workbenchPage().getEditorReferences()))
                .isEmpty();
        assertThat(kept()).containsExactly(file);

        startAndAnswer("Untitled", "Recover");
        useActive();
        expect("|precious");
        assertThat(part.isDirty()).isTrue();
        assertThat(kept()).hasSize(1).doesNotContain(file);
    }

    @Test
    void aCommentThatWasNotPostedIsRecovered() throws IOException {
        open(write(JSON));
        Driver.press("ctrl+alt+m");
        awaitFocusIn("comment.box");
        typeAndCrash("Half written");
        startAndAnswer("doc.json", "Recover");
        useActive();
        Driver.await(() -> assertThat(Remarks.of(editor)).isEqualTo("Grüße@0.0:0"));
        assertThat(Driver.get(() -> editor.document().toJson())).containsOnlyOnce("Half written");
    }

    private static List<Path> bases() {
        return Stream.of(Objects.requireNonNull(RecoveryFile.folder().toFile().listFiles()))
                .map(File::toPath)
                .filter(path -> path.toString().endsWith(".base"))
                .toList();
    }

    @Test
    void aLongDocumentIsCopiedOnceAndThenOnlyItsEdits() throws IOException {
        String source = JSON.replace("}]}", "}" + (",\n{\"type\": \"" + "é".repeat(500) + "\"}").repeat(3000) + "]}");
        Path file = write(source);
        open(file);
        Driver.type("Viele ");
        Driver.await(() ->
                assertThat(kept()).anySatisfy(path -> assertThat(path).content().contains("Viele ")));
        Path base = bases().get(0);
        Path copy = Files.copy(base, folder.resolve("base"));
        assertThat(Files.size(typeAndCrash("liebe "))).isLessThan(1000);
        assertThat(bases()).isEmpty();
        Files.delete(file);

        Files.writeString(base, "cut short");
        Files.writeString(base.resolveSibling("unused.1.base"), source);
        startAndAnswer("do not fit", "OK");
        Files.copy(copy, base, StandardCopyOption.REPLACE_EXISTING);
        startAndAnswer("doc.json", "Recover");
        useActive();
        Driver.run(() -> part.doSave(null));
        assertThat(Files.readString(file).equals(source.replace("Grüße", "Viele liebe Grüße")))
                .isTrue();
        Driver.await(() -> assertThat(bases()).isEmpty());
    }

    @Test
    void discardRemovesTheWorkWithItsFiles() throws IOException {
        Path drafts = Path.of(crashUntitled().toString().replace(".recovery", ""));
        Files.writeString(Files.createDirectories(drafts.resolve("assets")).resolve("plan.txt"), "plan");
        startAndAnswer("Untitled", "Discard");
        Driver.await(() -> assertThat(drafts).doesNotExist());
        assertThat(kept()).isEmpty();
        assertThat(Driver.get(() -> Driver.workbenchPage().getEditorReferences()))
                .isEmpty();
    }

    /** The file is deleted meanwhile, so only the recovery file can tell its spelling. */
    @Test
    void recoveredMarkdownKeepsItsSpelling() throws IOException {
        String source = "*   One\n    __two__\n\n[r]: /r\n";
        Path file = Files.writeString(folder.resolve("doc.md"), source);
        open(file);
        typeAndCrash("Only");
        Files.delete(file);
        startAndAnswer("doc.md", "Recover");
        useActive();
        Driver.run(() -> part.doSave(null));
        assertThat(Files.readString(file)).isEqualTo(source.replace("One", "OnlyOne"));
    }

    /** The file is deleted meanwhile, so only the recovery file can tell its encoding. */
    @ParameterizedTest
    @CsvSource({"UTF-16LE, true", "UTF-16BE, false", "windows-1252, false", "UTF-8, true"})
    void recoveredWorkIsSavedInItsEncoding(String charset, boolean marked) throws IOException {
        String mark = marked ? "\ufeff" : "";
        Path file = Files.write(folder.resolve("doc.json"), (mark + JSON).getBytes(charset));
        open(file);
        typeAndCrash("Viele ");
        Files.delete(file);
        startAndAnswer("doc.json", "Recover");
        useActive();
        Driver.run(() -> part.doSave(null));
        assertThat(file).hasBinaryContent((mark + JSON.replace("Grüße", "Viele Grüße")).getBytes(charset));
    }

    /** Copies the first release's recovery folder, with the paths in it changed to ours. */
    private void leaveWorkOfTheFirstRelease() throws IOException {
        Path source = Fixtures.release("1.0.0").resolve("recovery");
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = RecoveryFile.folder().resolve(source.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.writeString(
                        copy,
                        Files.readString(file)
                                .replaceAll("/[^\"]*/recovery/", Matcher.quoteReplacement(RecoveryFile.folder() + "/"))
                                .replaceAll("\"/[^\"]*/documents", Matcher.quoteReplacement("\"" + folder)));
            }
        }
    }

    @Test
    void theWorkOfTheFirstReleaseIsRecoveredWhole() throws IOException {
        leaveWorkOfTheFirstRelease();
        Path file =
                Files.copy(Fixtures.release("1.0.0").resolve("documents/western.json"), folder.resolve("western.json"));
        Files.setLastModifiedTime(file, FileTime.from(1797818504930414L, TimeUnit.MICROSECONDS));
        Charset western = Charset.forName("windows-1252");
        String before = Files.readString(file, western);

        startAndAnswer("western.json", "Recover");
        Driver.await(() -> assertThat(Driver.workbenchPage().getDirtyEditors()).hasSize(2));
        useActive();
        Driver.run(() -> part.doSave(null));
        assertThat(file)
                .hasBinaryContent(before.replace("Grüße", "Unsaved: Grüße").getBytes(western));

        Driver.run(() -> Driver.workbenchPage().closeEditor(part, false));
        useActive();
        expect("|A draft / attaches:notes.txt");
        String address = Driver.get(
                () -> editor.document().block(1).data().object("file").text("url"));
        assertThat(editor.assets().resolve(address).orElseThrow())
                .hasSameBinaryContentAs(Fixtures.release("1.0.0").resolve("documents/assets/notes.txt"));
    }

    @Test
    void recoveredWorkIsMergedWithALaterChangeOfItsFile() throws IOException {
        open(write(JSON.replace("Grüße", "one two three")));
        typeAndCrash("my ");
        startAndAnswer("doc.json", "Recover");
        useActive();
        write(JSON.replace("Grüße", "one two 3"));
        Driver.click("notice.merge");
        expect("|my one two 3");
    }

    @Test
    void recoveredWorkIsNotMergedWithAFileThatChangedMeanwhile() throws IOException {
        open(write(JSON));
        typeAndCrash("my ");
        write(JSON.replace("Grüße", "other words"));
        startAndAnswer("doc.json", "Recover");
        useActive();
        expectNotice("changed by another program");
        assertThat(Driver.get(() -> Driver.named("notice.merge"))).isEmpty();
    }
}
