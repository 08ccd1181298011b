package org.blocksmith.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.workbench.Documents;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** The editor inside the Eclipse IDE, whose own key bindings and workspace it must live with. */
class IdeTest {

    private static IFile file(IProject project, String name, String json) throws CoreException {
        IFile file = project.getFile(name);
        file.create(json.getBytes(StandardCharsets.UTF_8), true, false, null);
        return file;
    }

    @Test
    void isTheDefaultForEditorJsFilesAloneAndSavesThemInSync() throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("notes");
        project.create(null);
        project.open(null);
        IFile document =
                file(project, "a.json", "{\"blocks\": [{\"type\": \"paragraph\", \"data\": {\"text\": \"one\"}}]}");
        IFile other = file(project, "package.json", "{\"name\": \"package\"}");
        assertThat(Driver.get(() -> IDE.getEditorDescriptor(other, true, false).getId()))
                .isNotEqualTo(Documents.EDITOR_ID);
        BlockEditor editor = Driver.get(
                () -> IDE.openEditor(Driver.workbenchPage(), document).getAdapter(BlockEditor.class));
        Driver.await(() -> assertThat(editor.getChildren()[0].isFocusControl()
                        && Driver.display().getActiveShell() == Driver.shell())
                .isTrue());
        Driver.press("shift+End ctrl+b ctrl+i ctrl+shift+h ctrl+s");
        Driver.await(() -> {
            assertThat(document.getLocation().toPath()).content().contains("header", "<b><i>one</i></b>");
            assertThat(document.isSynchronized(IResource.DEPTH_ZERO)).isTrue();
        });
    }
}
