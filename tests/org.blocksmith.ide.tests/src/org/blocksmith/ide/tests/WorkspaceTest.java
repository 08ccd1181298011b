package org.blocksmith.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.editing.Editor;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Log;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.workbench.Documents;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.team.core.RepositoryProvider;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editor follows its file through the workspace, and keeps all that it writes in there. */
class WorkspaceTest {
    private static final String ONE = "{\"blocks\": [{\"type\": \"paragraph\", \"data\": {\"text\": \"one\"}}]}";

    private IProject project;
    private IFile file;
    private IEditorPart part;
    private Editor editor;
    private Log log;

    @BeforeEach
    void openAFile() throws CoreException {
        log = new Log();
        project = ResourcesPlugin.getWorkspace().getRoot().getProject("book");
        project.create(null);
        project.open(null);
        project.getFolder("other").create(true, true, null);
        file = project.getFile("a.json");
        file.create(ONE.getBytes(StandardCharsets.UTF_8), true, false, null);
        use(Driver.get(() -> IDE.openEditor(Driver.workbenchPage(), file)));
    }

    @AfterEach
    void cleanUp() throws CoreException {
        Driver.run(() -> Driver.workbenchPage().closeAllEditors(false));
        for (IProject each : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            each.delete(true, true, null);
        }
        log.close();
        assertThat(log.take()).isEmpty();
    }

    private void use(IEditorPart opened) {
        part = opened;
        editor = Driver.get(() -> opened.getAdapter(BlockEditor.class).editor());
    }

    @Test
    void openWithOffersTheEditorForMarkdown() throws CoreException {
        IFile readme = project.getFile("README.md");
        readme.create("*  one\n".getBytes(StandardCharsets.UTF_8), true, false, null);
        assertThat(Driver.get(() -> PlatformUI.getWorkbench()
                        .getEditorRegistry()
                        .getEditors(readme.getName(), IDE.getContentType(readme))))
                .anyMatch(offered -> offered.getId().equals(Documents.EDITOR_ID));
        use(Driver.get(() -> IDE.openEditor(Driver.workbenchPage(), readme, Documents.EDITOR_ID)));
        type("x");
        Driver.run(() -> part.doSave(null));
        assertThat(readme.getLocation().toPath()).content().isEqualTo("*  xone\n");
        assertThat(readme.isSynchronized(IResource.DEPTH_ZERO)).isTrue();
    }

    private void type(String text) {
        Driver.run(() -> editor.type(text));
    }

    private void save() {
        Driver.run(() -> part.doSave(null));
    }

    private static String content(IFile file) {
        try {
            return Files.readString(file.getLocation().toPath());
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private void expectFile(IFile expected) {
        Driver.await(() -> {
            assertThat(part.getEditorInput()).isEqualTo(new FileEditorInput(expected));
            assertThat(part.getTitle()).isEqualTo(expected.getName());
        });
    }

    private void answerSaveAs(String name) {
        Driver.await(() -> assertThat(Driver.display().getFocusControl()).isInstanceOf(Text.class));
        Driver.run(() -> ((Text) Driver.display().getFocusControl()).setText(name));
        Driver.answer("File name", "OK");
    }

    @Test
    void unsavedWorkFollowsARenameOfTheFileAndOfItsProject() throws CoreException {
        type("x");
        // The UI thread hears of neither move before the save.
        Driver.get(() -> {
            file.move(IPath.fromOSString("b.json"), true, null);
            project.move(IPath.fromOSString("novel"), true, null);
            part.doSave(null);
            return null;
        });
        IFile renamed =
                ResourcesPlugin.getWorkspace().getRoot().getProject("novel").getFile("b.json");
        expectFile(renamed);
        assertThat(content(renamed)).contains("xone");
        assertThat(renamed.getLocation().toPath().resolveSibling("a.json")).doesNotExist();
        assertThat(renamed.getProject().getLocation().toPath().resolveSibling("book"))
                .doesNotExist();
    }

    @Test
    void aNewAssetIsInTheWorkspaceAndMovesWithItsDocument(@TempDir Path outside) throws Exception {
        JsonObject stored =
                editor.assets().upload(Files.writeString(outside.resolve("plan.pdf"), "pages"), JsonObject.EMPTY);
        Driver.await(
                () -> assertThat(project.getFile(stored.text("url")).exists()).isTrue());
        Driver.run(() -> editor.blocks().insert("attaches", JsonObject.of("file", stored)));
        save();
        file.move(project.getFullPath().append("other/a.json"), true, null);
        expectFile(project.getFile("other/a.json"));
        Driver.await(
                () -> assertThat(project.getFile("other/" + stored.text("url")).exists())
                        .isTrue());
        assertThat(Driver.get(part::isDirty)).isFalse();
    }

    @Test
    void deletingClosesACleanEditor() throws CoreException {
        file.delete(true, null);
        Driver.await(
                () -> assertThat(Driver.workbenchPage().getEditorReferences()).isEmpty());
    }

    @Test
    void unsavedWorkOutlivesItsFileAndIsSavedWhereTheUserSays() throws CoreException {
        type("x");
        file.delete(true, null);
        Driver.await(() -> assertThat(Driver.named("notice")).isNotEmpty());
        Driver.display().asyncExec(() -> part.doSave(null));
        answerSaveAs("kept.json");
        expectFile(project.getFile("kept.json"));
        assertThat(content(project.getFile("kept.json"))).contains("xone");
        assertThat(file.getLocation().toPath()).doesNotExist();
    }

    @Test
    void eachSaveLeavesARevisionThatOpensReadOnly() throws Exception {
        type("x");
        save();
        type("y");
        save();
        assertThat(file.isSynchronized(IResource.DEPTH_ZERO)).isTrue();
        IFileState[] history = file.getHistory(null);
        assertThat(history).hasSize(2);
        assertThat(history[0].getContents()).asString(StandardCharsets.UTF_8).contains("\"xone\"");

        // This is the input that the History view opens.
        IEditorInput revision = org.eclipse.team.internal.ui.history.FileRevisionEditorInput.createEditorInputFor(
                new org.eclipse.team.internal.core.history.LocalFileRevision(history[1]), null);
        use(Driver.get(() -> Driver.workbenchPage().openEditor(revision, Documents.EDITOR_ID)));
        assertThat(Driver.get(editor::isReadOnly)).isTrue();
        assertThat(editor.document().block(0).data().text("text")).isEqualTo("one");
        Driver.display().asyncExec(part::doSaveAs);
        answerSaveAs("first.json");
        expectFile(project.getFile("first.json"));
        assertThat(Driver.get(editor::isReadOnly)).isFalse();
        assertThat(content(project.getFile("first.json"))).isEqualTo(ONE);
    }

    @Test
    void versionControlIsAskedAtTheFirstEditAndBeforeASave() throws CoreException {
        RepositoryProvider.map(project, CheckOut.ID);
        CheckOut.answer = Status.error("Bea has it checked out.");
        type("x");
        Driver.await(() -> assertThat(Driver.named("notice").stream().flatMap(Driver::controls))
                .anyMatch(control ->
                        control instanceof Label label && label.getText().contains("Bea has it")));
        Driver.display().asyncExec(() -> part.doSave(null));
        Driver.answer("Bea has it", "OK");
        assertThat(content(file)).isEqualTo(ONE);

        CheckOut.answer = Status.OK_STATUS;
        save();
        assertThat(content(file)).contains("xone");
    }

    @Test
    void aPathIntoTheWorkspaceOpensAsItsResource() throws Exception {
        assertThat(Driver.get(() -> Documents.open(
                        Driver.workbenchPage(), file.getLocation().toPath())))
                .isSameAs(part);
        Driver.run(() -> Driver.workbenchPage().closeAllEditors(false));
        use(Driver.get(
                () -> Documents.open(Driver.workbenchPage(), file.getLocation().toPath())));
        expectFile(file);
    }
}
