package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.blocksmith.core.internal.overlay.Notices;
import org.blocksmith.editing.internal.BackgroundWork;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.api.Anchor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * Decides where an editor's document is saved, and notices when its file changes on disk. It looks at the file once a second. A resource
 * listener would not do, since most files lie in no workspace, and a watch service misses changes on network shares.
 * Only a workspace can tell where a file has gone, so that comes from the {@link FileHost}.
 */
final class DocumentStorage implements FileHost.Watcher {
    private static final Labels LABELS = Labels.of(DocumentStorage.class);
    private static final int POLL_MILLIS = 1000;

    private final DocumentEditor part;
    private final EditorSession editor;
    private final Engine engine;
    private final Runnable poll = this::poll;
    private final FileHost host = FileHost.CURRENT;
    private final FileHost.Watch watch;
    private final DiskMerge diskMerge;
    private final DocumentSaver saver;
    private FileOrigin origin;

    /** The last version on disk that the user was told of. */
    private FileVersion noticed;

    private Runnable withdrawQuestion = () -> {};
    private boolean busy;
    private boolean editValidated;

    DocumentStorage(DocumentEditor part, LoadedDocument loaded) {
        this.part = part;
        editor = part.session();
        engine = editor.engine();
        origin = FileOrigin.of(loaded);
        noticed = origin.version();
        diskMerge = new DiskMerge(part, this::setOrigin);
        saver = new DocumentSaver(part, this::wrote);
        Display display = part.editor().getDisplay();
        display.timerExec(POLL_MILLIS, poll);
        watch = host.watch(part, this);
        engine.changes().listen(change -> {
            // Version control may ask a question, which must not come up because somebody else has typed.
            if (!change.steps().isEmpty() && !editValidated && change.cause() != StateChange.Cause.REMOTE) {
                editValidated = true;
                display.asyncExec(this::validateFirstEdit);
            }
        });
        part.editor().addListener(SWT.Dispose, event -> {
            display.timerExec(-1, poll);
            watch.close();
        });
    }

    /** If the file must not be changed, the user hears so at once. What was typed stays, since Save As can still keep it. */
    private void validateFirstEdit() {
        try {
            Optional<Path> file = part.file();
            if (file.isPresent() && !part.editor().isDisposed()) {
                host.validateEdit(file.get(), shell());
            }
        } catch (IOException e) {
            editor.notifier().error(LABELS.get("edit.refused", InputException.describe(part.getPartName(), e)));
        }
    }

    /** The pictures go along at once, as the user may never save the document in its new place. */
    @Override
    public void moved(IEditorInput input) {
        part.moveTo(input);
        part.file().ifPresent(file -> {
            try {
                editor.folder()
                        .copyTo(file.getParent(), engine.stored().blocks(), engine.tools())
                        .forEach(editor.notifier()::error);
                host.refresh(file.getParent());
            } catch (IOException e) {
                editor.notifier().error(InputException.describe(file.getParent().toString(), e));
            }
        });
    }

    @Override
    public void deleted() {
        if (part.isDirty() || engine.isShared()) {
            editor.notifier().error(LABELS.get("changed.deleted", part.getPartName()));
        } else {
            part.getSite().getPage().closeEditor(part, false);
        }
    }

    private Shell shell() {
        return part.getSite().getShell();
    }

    FileOrigin origin() {
        return origin;
    }

    private void setOrigin(FileOrigin next) {
        origin = next;
        noticed = next.version();
        withdrawQuestion.run();
    }

    /** Recovered work is not what its file held. The file is the ancestor of later merges only if nothing has written to it since. */
    void recovered() {
        Optional<BackgroundWork.Task<Document>> ancestor = Optional.empty();
        try {
            Optional<Path> file = part.file();
            if (file.isPresent() && FileVersion.of(file.get()).equals(origin.version())) {
                DocumentReader reader = DocumentReader.forFile(file.get());
                byte[] text = TextFile.bytes(file.get());
                ancestor = Optional.of(monitor ->
                        reader.read(text, FileVersion.ABSENT, monitor).document());
            }
        } catch (IOException unreadable) {
            ancestor = Optional.empty();
        }
        origin = origin.withAncestor(ancestor);
    }

    /** Whether the file holds work of another program that can be merged into the editor's. */
    boolean canMerge() {
        return origin.ancestor().isPresent()
                && !saver.isRunning()
                && part.file().map(FileVersion::of).filter(this::isForeign).isPresent();
    }

    private boolean isForeign(FileVersion onDisk) {
        return !onDisk.equals(origin.version()) && !onDisk.equals(FileVersion.ABSENT);
    }

    /** Returns true if there was a merge without conflicts. */
    boolean merge() {
        busy = true;
        try {
            return canMerge() && diskMerge.merge(part.file().orElseThrow(), origin);
        } finally {
            busy = false;
        }
    }

    /** Lets a running save end, since the editor is closing. */
    void close() {
        saver.close();
    }

    boolean isSaving() {
        return saver.isRunning();
    }

    /** Waits for a running save, while the window goes on working. Returns false if the editor was closed meanwhile. */
    boolean awaitSave() {
        return saver.await();
    }

    /** Begins to save. If a save is running, the next one follows it. */
    void saveSoon() {
        if (saver.isRunning()) {
            saver.afterwards(() -> {
                if (part.isDirty()) {
                    part.beginSave();
                }
            });
        } else {
            begin();
        }
    }

    /**
     * Saves, and returns whether that has succeeded. The caller may close the editor next, so what is typed meanwhile is saved too.
     */
    boolean save() {
        boolean saved;
        do {
            saved = saver.await() && begin().filter(BackgroundSave::await).isPresent();
        } while (saved && saver.wasOvertaken());
        return saved;
    }

    void saveAs() {
        if (saver.await()) {
            beginAs().ifPresent(BackgroundSave::await);
        }
    }

    /** Begins to save to the file, or asks for one. The result is empty if nothing is going to be saved. */
    private Optional<BackgroundSave> begin() {
        watch.catchUp();
        Optional<Path> file = part.file();
        if (file.isEmpty()
                || host.manages(part.getEditorInput()) && !part.getEditorInput().exists()) {
            return beginAs();
        }
        FileVersion onDisk = FileVersion.of(file.get());
        noticed = onDisk;
        return isForeign(onDisk) ? askBeforeOverwriting(file.get()) : write(file.get());
    }

    /** A clean merge is saved at once. After one with conflicts, or after a look at the differences, the user saves again. */
    private Optional<BackgroundSave> askBeforeOverwriting(Path file) {
        Map<String, Supplier<Optional<BackgroundSave>>> answers = new LinkedHashMap<>();
        if (canMerge()) {
            answers.put(LABELS.get("compare.merge"), () -> merge() ? begin() : Optional.empty());
        }
        answers.put(LABELS.get("changed.saveAs"), this::beginAs);
        answers.put(LABELS.get("changed.compare"), () -> {
            compare();
            return Optional.empty();
        });
        answers.put(LABELS.get("changed.overwrite"), () -> write(file));
        answers.put(LABELS.get("changed.cancel"), Optional::empty);
        int choice = ask(LABELS.get("changed.save", file), answers.keySet().toArray(String[]::new));
        return choice < 0
                ? Optional.empty()
                : List.copyOf(answers.values()).get(choice).get();
    }

    private Optional<BackgroundSave> beginAs() {
        return host.askForFile(part).flatMap(this::write);
    }

    private Optional<BackgroundSave> write(Path file) {
        // Version control and the workspace may open dialogs, during which the file must not be taken for another's
        // work.
        busy = true;
        try {
            return saver.start(file);
        } finally {
            busy = false;
        }
    }

    private void wrote(FileOrigin written) {
        setOrigin(written);
        diskMerge.forget();
        editValidated = false;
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
            if (!busy
                    && !saver.isRunning()
                    && !onDisk.equals(noticed)
                    && part.editor().isVisible()) {
                noticed = onDisk;
                changedOnDisk(file);
            }
        });
    }

    /**
     * Reloads a clean editor, and asks about a dirty or a shared one. The question is a message in the corner, since a dialog that
     * came up by itself would take the keys being typed.
     */
    private void changedOnDisk(Path file) {
        if (noticed.equals(FileVersion.ABSENT) && host.manages(part.getEditorInput())) {
            // The workspace may be in the middle of moving it. If it is not, it now finds the file gone, and reports
            // that.
            host.refresh(file.getParent());
        } else if (noticed.equals(FileVersion.ABSENT)) {
            engine.markUnsaved();
            editor.notifier().error(LABELS.get("changed.deleted", file.getFileName()));
        } else if (engine.isDirty() || engine.isShared()) {
            offerChoices(file);
        } else {
            reload(file);
        }
    }

    private void offerChoices(Path file) {
        List<Notices.Choice> choices = new ArrayList<>();
        if (canMerge()) {
            choices.add(new Notices.Choice("merge", LABELS.get("compare.merge"), this::merge));
        }
        choices.add(new Notices.Choice("compare", LABELS.get("changed.compare"), this::compare));
        if (!engine.isShared()) {
            // In a room, that would discard the work of the others too.
            choices.add(new Notices.Choice("confirm", LABELS.get("changed.reload"), () -> reload(file)));
        }
        withdrawQuestion = part.page()
                .notices()
                .choose(
                        LABELS.get(engine.isShared() ? "changed.shared" : "changed.dirty", file.getFileName()),
                        choices);
    }

    private void compare() {
        part.getSite().getPage().activate(part);
        SafeRunner.run(() -> part.getSite()
                .getService(IHandlerService.class)
                .executeCommand("org.blocksmith.workbench.compareWithSaved", null));
    }

    /** The selection stays on its text, wherever the other program has moved that. */
    private void renderKeepingSelection(Document document) {
        Selection selection = engine.state().selection();
        Anchor anchor = engine.anchors()
                .add(
                        selection instanceof TextSelection text
                                ? text
                                : TextSelection.caret(Position.startOf(selection.currentBlock())),
                        Mapping.Side.BEFORE);
        engine.render(document);
        engine.select(anchor.range());
        anchor.release();
    }

    private void reload(Path file) {
        if (!saver.await()) {
            return;
        }
        if (engine.isShared()) {
            // The question was asked before the document was shared.
            offerChoices(file);
            return;
        }
        try {
            LoadedDocument loaded = DocumentReader.forFile(file).read(file, new NullProgressMonitor());
            setOrigin(FileOrigin.of(loaded));
            diskMerge.forget();
            renderKeepingSelection(loaded.document());
            part.announceConflicts();
        } catch (IOException e) {
            engine.markUnsaved();
            editor.notifier()
                    .error(LABELS.get(
                            "changed.unreadable",
                            InputException.describe(file.getFileName().toString(), e)));
        }
    }
}
