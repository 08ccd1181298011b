package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/**
 * Writes an editor's document while the user goes on working. There is one save at a time. The editor counts as dirty until that has
 * ended, and stays so if it failed or if the document has changed meanwhile.
 */
final class DocumentSaver {
    private static final Labels LABELS = Labels.of(DocumentSaver.class);

    private final DocumentEditor part;
    private final Display display;
    private final Consumer<FileOrigin> wrote;
    private Optional<BackgroundSave> running = Optional.empty();
    private Optional<Runnable> next = Optional.empty();
    private boolean edited;
    private boolean closing;

    /** @param wrote is given the origin after each successful save */
    DocumentSaver(DocumentEditor part, Consumer<FileOrigin> wrote) {
        this.part = part;
        this.wrote = wrote;
        display = part.editor().getDisplay();
        part.engine()
                .changes()
                .listen(change -> edited |= change.changesDocument() && change.cause() != StateChange.Cause.REMOTE);
        // The editor hears of its disposal before its page does, so the tools still work.
        part.editor().addListener(SWT.Dispose, event -> close());
    }

    void close() {
        closing = true;
        running.ifPresent(BackgroundSave::finishNow);
    }

    boolean isRunning() {
        return running.isPresent();
    }

    /** Whether the user has changed the document since the last save began. */
    boolean wasOvertaken() {
        return edited && !closing;
    }

    /** Has the code run when the running save has succeeded, in place of any that was given before. */
    void afterwards(Runnable code) {
        next = Optional.of(code);
    }

    /** Waits until no save is running, while the window goes on working. Returns false if the editor was closed meanwhile. */
    boolean await() {
        while (running.isPresent()) {
            running.get().await();
        }
        return !closing;
    }

    /** Begins to write the file, after any earlier save has ended. The result is empty if that failed at once. */
    Optional<BackgroundSave> start(Path file) {
        try {
            FileHost.CURRENT.validateEdit(file, part.getSite().getShell());
            if (!await()) {
                return Optional.empty();
            }
            FileSave content = new FileSave(part, file, part.storage().origin());
            BackgroundSave save = new BackgroundSave(
                    display, file, content, new Ending(file, part.engine().beginSave()));
            edited = false;
            running = Optional.of(save);
            save.start();
            return Optional.of(save);
        } catch (IOException e) {
            showFailure(LABELS.get("save.kept", InputException.describe(file.toString(), e)));
            return Optional.empty();
        }
    }

    private void showFailure(String message) {
        Shell shell = closing ? display.getActiveShell() : part.getSite().getShell();
        MessageDialog.openError(shell, LABELS.get("save.failed"), message);
    }

    private final class Ending implements BackgroundSave.Outcome {
        private final Path file;
        private final Runnable markSaved;

        Ending(Path file, Runnable markSaved) {
            this.file = file;
            this.markSaved = markSaved;
        }

        private Optional<Runnable> end() {
            Optional<Runnable> waiting = next;
            next = Optional.empty();
            running = Optional.empty();
            return waiting;
        }

        @Override
        public void written(FileSave.Written written) {
            Optional<Runnable> waiting = end();
            wrote.accept(written.origin().get());
            Settings.addRecent(file);
            if (closing) {
                return;
            }
            if (!part.file().equals(Optional.of(file))
                    || part.getEditorInput() instanceof FileInput
                            && FileHost.CURRENT.workspaceInput(file).isPresent()) {
                part.moveTo(FileInput.of(file));
            }
            // A command may be waiting in a dialog, and its changes so far must not be committed by this.
            part.engine().afterCommand(markSaved);
            written.problems().forEach(part.session().notifier()::error);
            waiting.ifPresent(Runnable::run);
        }

        @Override
        public void failed(IOException cause) {
            end();
            String description = InputException.describe(file.toString(), cause);
            if (closing) {
                part.leaveRecoveryCopy();
                display.asyncExec(() -> showFailure(LABELS.get("save.keptForRecovery", description)));
                return;
            }
            part.followDirty();
            if (edited && part.editor().isVisible()) {
                // A dialog would take the keys that are being typed, and the next space would close it unread.
                part.session().notifier().error(LABELS.get("save.kept", description));
            } else {
                showFailure(LABELS.get("save.kept", description));
            }
        }
    }
}
