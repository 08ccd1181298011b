package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.workbench.internal.RecoveryOffer;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the user does while a save is running. Each save is held until the test lets it go. */
class SlowSaveTest extends UiTest {
    private static final String JSON = "{\"blocks\": [{\"type\": \"paragraph\", \"data\": {\"text\": \"one\"}}]}";

    private final Queue<Job> held = new ConcurrentLinkedQueue<>();
    private final Set<Job> seen = ConcurrentHashMap.newKeySet();
    private final IJobChangeListener holder = new JobChangeAdapter() {
        @Override
        public void aboutToRun(IJobChangeEvent event) {
            Job job = event.getJob();
            if (job.getName().startsWith("Saving doc") && seen.add(job)) {
                job.sleep();
            }
        }

        @Override
        public void sleeping(IJobChangeEvent event) {
            Job job = event.getJob();
            if (seen.contains(job)) {
                held.add(job);
            }
        }
    };
    private Path file;

    @BeforeEach
    void typeInAFile() throws IOException {
        file = Files.writeString(Files.createDirectory(folder.resolve("in")).resolve("doc.json"), JSON);
        open(file);
        Driver.type("a");
        Job.getJobManager().addJobChangeListener(holder);
    }

    @AfterEach
    void letAllGo() {
        Job.getJobManager().removeJobChangeListener(holder);
        held.forEach(Job::wakeUp);
    }

    private void awaitSave() {
        Driver.await(() -> assertThat(held).hasSize(1));
    }

    private void beginSave() {
        Driver.press("ctrl+s");
        awaitSave();
    }

    private void endSave(String text) {
        awaitSave();
        held.remove().wakeUp();
        Driver.await(() -> assertThat(file).hasContent(JSON.replace("one", text)));
    }

    private void failSave() throws IOException {
        Files.move(file.getParent(), folder.resolve("moved"));
        held.remove().wakeUp();
    }

    private void expectDirty(boolean dirty) {
        Driver.await(() -> assertThat(Driver.shell().getText()).startsWith(dirty ? "*doc" : "doc"));
    }

    private static void expectClosed() {
        Driver.await(
                () -> assertThat(Driver.workbenchPage().getEditorReferences()).isEmpty());
    }

    @Test
    void whatIsTypedMeanwhileStaysUnsaved() {
        beginSave();
        Driver.type("b");
        expect("ab|one");
        endSave("aone");
        Driver.press("ctrl+z");
        expectDirty(false);
        expect("a|one");
        Driver.press("ctrl+shift+z");
        expectDirty(true);
    }

    @Test
    void aSecondSaveFollowsTheFirst() {
        command(IWorkbenchCommandConstants.FILE_SAVE_ALL, Map.of());
        awaitSave();
        Driver.type("b");
        Driver.press("ctrl+s");
        Driver.type("c");
        expect("abc|one");
        endSave("aone");
        endSave("abcone");
        expectDirty(false);
    }

    @Test
    void undoingMeanwhileLeavesTheEditorDirty() {
        beginSave();
        Driver.press("ctrl+z");
        expect("|one");
        assertThat(Driver.get(part::isDirty)).isTrue();
        endSave("aone");
        Driver.press("ctrl+shift+z");
        expectDirty(false);
    }

    @Test
    void aCallerWhoWaitsGetsTheLatestWordsSaved() {
        Driver.display().asyncExec(() -> {
            part.doSave(null);
            Driver.workbenchPage().closeEditor(part, false);
        });
        awaitSave();
        Driver.type("b");
        expect("ab|one");
        endSave("aone");
        endSave("abone");
        expectClosed();
    }

    @Test
    void aFailureTakesNoKeys() throws IOException {
        beginSave();
        Driver.type("b");
        expect("ab|one");
        failSave();
        Driver.await(() -> assertThat(Driver.named("notice")).isNotEmpty());
        Driver.type("c");
        expect("abc|one");
        expectDirty(true);
    }

    @Test
    void closingWaitsAndAsksNothing() {
        beginSave();
        Driver.press("ctrl+w");
        assertThat(Driver.get(() -> Driver.workbenchPage().getEditorReferences()))
                .hasSize(1);
        endSave("aone");
        expectClosed();
    }

    @Test
    void closingAsksIfTheSaveFails() throws IOException {
        beginSave();
        Driver.press("ctrl+w");
        failSave();
        Driver.answer("no such file or folder", "OK");
        Driver.answer("doc.json", "Cancel");
        expectDirty(true);
    }

    @Test
    void theWorkOfAnEditorThatAProgramClosesIsRecoveredIfTheSaveFails() throws IOException {
        beginSave();
        Files.move(file.getParent(), folder.resolve("moved"));
        Driver.run(() -> {
            held.remove().wakeUp();
            Driver.workbenchPage().closeEditor(part, false);
        });
        Driver.answer("offered for recovery", "OK");
        new RecoveryOffer().earlyStartup();
        Driver.answer("doc.json", "Recover");
        useActive();
        expect("|aone");
    }
}
