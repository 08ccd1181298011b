package org.blocksmith.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.workbench.Documents;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Opens, shares and joins documents in one window, through the dialogs that a user has. These methods are not for the UI thread. */
record RoomCommands(IWorkbenchPage window) {
    static RoomCommands inFirstWindow() {
        return new RoomCommands(
                PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
    }

    Shell shell() {
        return window.getWorkbenchWindow().getShell();
    }

    static Page page(DocumentEditor part) {
        return (Page) part.editor().getChildren()[0];
    }

    DocumentEditor open(Path file) throws IOException {
        return (DocumentEditor) shell().getDisplay().syncCall(() -> Documents.open(window, file));
    }

    /** Opens the dialog of the command {@code share} or {@code join}, and types the address into it. */
    Shell fillIn(String command, String address) throws Exception {
        return shell().getDisplay().syncCall(() -> {
            window.getWorkbenchWindow()
                    .getService(IHandlerService.class)
                    .executeCommand("org.blocksmith.live.ui." + command, null);
            Combo field = Controls.named(
                    Stream.of(shell().getShells()).flatMap(Controls::under), "room.address", Combo.class);
            field.setText(address);
            return field.getShell();
        });
    }

    /** Confirms the dialog, and returns the editor once it is in the room and shows its blocks. */
    DocumentEditor confirm(Shell dialog) throws TimeoutException {
        Display display = dialog.getDisplay();
        display.syncExec(() -> dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event()));
        Desk.await(
                "the room",
                () -> dialog.isDisposed()
                        && window.getActiveEditor() instanceof DocumentEditor part
                        && part.engine().isShared()
                        && !page(part).viewport().shown().isEmpty());
        display.syncExec(display::getCursorLocation);
        return (DocumentEditor) display.syncCall(window::getActiveEditor);
    }

    /** Gives the editor the keyboard, with the caret near the start of the block. */
    void putCaret(DocumentEditor part, int block) throws TimeoutException {
        shell().getDisplay().syncExec(() -> {
            shell().forceActive();
            window.activate(part);
            part.setFocus();
            part.engine().select(TextSelection.caret(new Position(block, 0, 5)));
        });
        Desk.await("the keyboard", () -> page(part).isFocusControl());
        Desk.rest();
    }
}
