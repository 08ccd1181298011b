package org.blocksmith.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.YjsServer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** Sharing a file of the workspace, from the IDE's own File menu. */
class RoomTest {
    /** The items of the File menu. On the UI thread. */
    private static List<String> fileMenu() {
        Menu file = Driver.shell().getMenuBar().getItem(0).getMenu();
        file.notifyListeners(SWT.Show, new Event());
        List<String> items = Stream.of(file.getItems())
                .map(item -> item.getText().replace("&", ""))
                .toList();
        file.notifyListeners(SWT.Hide, new Event());
        return items;
    }

    @Test
    void aSharedFileHasItsStatusAndItsCommands() throws CoreException, IOException {
        String address = YjsServer.shared(YjsServer.Kind.Y_WEBSOCKET).newRoom();
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("shared");
        project.create(null);
        project.open(null);
        IFile file = project.getFile("a.json");
        file.create(
                "{\"blocks\": [{\"type\": \"paragraph\", \"data\": {\"text\": \"one\"}}]}"
                        .getBytes(StandardCharsets.UTF_8),
                true,
                false,
                null);
        IEditorPart editor = Driver.get(() -> IDE.openEditor(Driver.workbenchPage(), file));
        Driver.await(() -> assertThat(fileMenu()).contains("Share…", "Join…").doesNotContain("Leave Room"));
        Driver.get(() -> editor.getSite()
                .getService(IHandlerService.class)
                .executeCommand("org.blocksmith.live.ui.share", null));
        Driver.await(() -> assertThat(Driver.named("room.address")).anyMatch(Control::isFocusControl));
        Driver.run(() -> ((Combo) Driver.named("room.address").get(0)).setText(address));
        Driver.press("Return");
        Driver.await(() -> {
            assertThat(Driver.named("room.status"))
                    .singleElement()
                    .matches(status -> status.getToolTipText().contains("Connected to") && status.getSize().x > 0);
            assertThat(fileMenu()).contains("Leave Room").doesNotContain("Share…");
        });
        Driver.get(() -> editor.getSite().getPage().closeAllEditors(false));
        Driver.await(() -> {
            assertThat(Driver.named("room.status")).isEmpty();
            assertThat(fileMenu()).contains("Join…").doesNotContain("Share…", "Leave Room");
        });
    }
}
