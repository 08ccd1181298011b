package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.blocksmith.editing.internal.Engine;
import org.blocksmith.editing.internal.FileFormat;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextFile;
import org.blocksmith.tools.api.Saved;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Saves an editor's document, and notices when its file changes on disk. */
final class DocumentStorage {
    private static final Labels LABELS = Labels.of(DocumentStorage.class);
    private static final int POLL_MILLIS = 1000;

    private final DocumentEditor part;
    private final Engine engine;
    private final Runnable poll = this::poll;
    private TextFile encoding;
    /** The version on disk that the editor's text comes from. */
    private FileVersion version;
    /** The last version on disk that the user was told of. */
    private FileVersion noticed;

    private boolean busy;

    DocumentStorage(DocumentEditor part, LoadedDocument loaded) {
        this.part = part;
        engine = part.engine();
        encoding = loaded.encoding();
        version = loaded.version();
        noticed = version;
        Display display = part.editor().getDisplay();
        display.timerExec(POLL_MILLIS, poll);
        part.editor().addListener(SWT.Dispose, event -> display.timerExec(-1, poll));
    }

    private Shell shell() {
        return part.getSite().getShell();
    }

    FileVersion version() {
        return version;
    }

    void setVersion(FileVersion onDisk) {
        version = onDisk;
        noticed = onDisk;
    }

    /** False if nothing was saved. */
    boolean save() {
        Optional<Path> file = part.file();
        if (file.isEmpty()) {
            return saveAs();
        }
        FileVersion onDisk = FileVersion.of(file.get());
        noticed = onDisk;
        if (onDisk.equals(version) || onDisk.equals(FileVersion.ABSENT)) {
            return write(file.get());
        }
        int choice = ask(
                LABELS.get("changed.save", file.get()),
                LABELS.get("changed.saveAs"),
                LABELS.get("changed.overwrite"),
                IDialogConstants.CANCEL_LABEL);
        return choice == 0 ? saveAs() : choice == 1 && write(file.get());
    }

    boolean saveAs() {
        return FileDialogs.save(part, FileFormat.JSON).filter(this::write).isPresent();
    }

    private boolean write(Path file) {
        Saved saved = Settings.node().getBoolean(Settings.CLEAN, false)
                ? engine.save()
                : new Saved(engine.stored(), List.of());
        try {
            List<String> problems =
                    engine.assets().copyTo(file.getParent(), saved.document().blocks(), engine.tools());
            encoding.withText(saved.document().toJson()).write(file);
            setVersion(FileVersion.of(file));
            part.moveTo(file);
            engine.markSaved();
            Settings.addRecent(file);
            if (Platform.getBundle("org.eclipse.core.resources") != null) {
                WorkspaceRefresh.refresh(part.getEditorInput());
            }
            long lost = saved.leftOut().stream()
                    .filter(block -> !engine.tools().content(block).isEmpty())
                    .count();
            if (lost > 0 || !problems.isEmpty()) {
                engine.notifier().error(lost > 0 ? LABELS.get("save.leftOut", lost) : String.join("\n", problems));
            }
            return true;
        } catch (IOException e) {
            MessageDialog.openError(
                    shell(),
                    LABELS.get("save.failed"),
                    LABELS.get("save.kept", InputException.describe(file.toString(), e)));
            return false;
        }
    }

    private int ask(String message, String... buttons) {
        busy = true;
        try {
            return new MessageDialog(shell(), LABELS.get("changed"), null, message, MessageDialog.WARNING, 0, buttons)
                    .open();
        } finally {
            busy = false;
        }
    }

    private void poll() {
        part.editor().getDisplay().timerExec(POLL_MILLIS, poll);
        part.file().ifPresent(file -> {
            FileVersion onDisk = FileVersion.of(file);
            if (!busy && !onDisk.equals(noticed) && part.editor().isVisible()) {
                noticed = onDisk;
                changedOnDisk(file);
            }
        });
    }

    /** A dialog that came up by itself would take the keys being typed, so the question waits in a corner. */
    private void changedOnDisk(Path file) {
        if (noticed.equals(FileVersion.ABSENT)) {
            engine.markUnsaved();
            engine.notifier().error(LABELS.get("changed.deleted", file.getFileName()));
        } else if (engine.isDirty()) {
            engine.notifier()
                    .confirm(
                            LABELS.get("changed.dirty", file.getFileName()),
                            LABELS.get("changed.reload"),
                            () -> reload(file));
        } else {
            reload(file);
        }
    }

    private void reload(Path file) {
        try {
            LoadedDocument loaded = LoadedDocument.read(file);
            Selection selection = engine.state().selection();
            encoding = loaded.encoding();
            setVersion(loaded.version());
            engine.render(loaded.document());
            engine.select(selection);
        } catch (IOException e) {
            engine.markUnsaved();
            engine.notifier()
                    .error(LABELS.get(
                            "changed.unreadable",
                            InputException.describe(file.getFileName().toString(), e)));
        }
    }
}
