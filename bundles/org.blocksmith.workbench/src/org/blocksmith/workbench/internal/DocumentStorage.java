package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.internal.markdown.MarkdownFile;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.TextSelection;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.api.Anchor;
import org.blocksmith.tools.api.Saved;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;

/**
 * Saves an editor's document, and notices when its file changes on disk. It looks at the file once a second. A resource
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
    private TextFile encoding;

    /** The Markdown that the document began from. Each save starts from it, so that undo gives the same bytes back. */
    private Optional<MarkdownFile> markdown;
    /** The version on disk that the editor's text comes from. */
    private FileVersion version;
    /** The last version on disk that the user was told of. */
    private FileVersion noticed;

    private boolean busy;
    private boolean editValidated;

    DocumentStorage(DocumentEditor part, LoadedDocument loaded) {
        this.part = part;
        editor = part.session();
        engine = editor.engine();
        encoding = loaded.encoding();
        markdown = loaded.markdown();
        version = loaded.version();
        noticed = version;
        Display display = part.editor().getDisplay();
        display.timerExec(POLL_MILLIS, poll);
        watch = host.watch(part, this);
        engine.changes().listen(change -> {
            if (!change.steps().isEmpty() && !editValidated) {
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
                copyAssets(file, engine.stored()).forEach(editor.notifier()::error);
            } catch (IOException e) {
                editor.notifier().error(InputException.describe(file.getParent().toString(), e));
            }
        });
    }

    @Override
    public void deleted() {
        if (engine.isDirty()) {
            editor.notifier().error(LABELS.get("changed.deleted", part.getPartName()));
        } else {
            part.getSite().getPage().closeEditor(part, false);
        }
    }

    private List<String> copyAssets(Path file, Document document) throws IOException {
        List<String> problems = editor.folder().copyTo(file.getParent(), document.blocks(), engine.tools());
        host.refresh(file.getParent());
        return problems;
    }

    private Shell shell() {
        return part.getSite().getShell();
    }

    /** An empty text in the encoding that the file is saved in. */
    TextFile encoding() {
        return encoding;
    }

    Optional<MarkdownFile> markdown() {
        return markdown;
    }

    FileVersion version() {
        return version;
    }

    private void setVersion(FileVersion onDisk) {
        version = onDisk;
        noticed = onDisk;
    }

    /** Saves to the file, or asks for one. Returns false if nothing was saved. */
    boolean save() {
        watch.catchUp();
        Optional<Path> file = part.file();
        if (file.isEmpty()
                || host.manages(part.getEditorInput()) && !part.getEditorInput().exists()) {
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
        return host.askForFile(part).filter(this::write).isPresent();
    }

    private boolean write(Path file) {
        boolean isMarkdown = DocumentReader.isMarkdown(file);
        Saved saved = !isMarkdown && Settings.node().getBoolean(Settings.CLEAN, false)
                ? editor.save()
                : new Saved(engine.stored(), List.of());
        // Version control and the workspace may open dialogs, during which the file must not be taken for another's
        // work.
        busy = true;
        try {
            host.validateEdit(file, shell());
            List<String> problems = copyAssets(file, saved.document());
            List<Loss> losses = new ArrayList<>();
            String text = isMarkdown
                    ? asMarkdown(saved.document(), losses)
                    : saved.document().toJson();
            host.write(file, encoding.withText(text).toBytes());
            setVersion(FileVersion.of(file));
            if (!part.file().equals(Optional.of(file))
                    || part.getEditorInput() instanceof FileInput
                            && host.workspaceInput(file).isPresent()) {
                part.moveTo(FileInput.of(file));
            }
            engine.markSaved();
            editValidated = false;
            Settings.addRecent(file);
            long lost = saved.leftOut().stream()
                    .filter(block -> !engine.tools().content(block).isEmpty())
                    .count();
            if (lost > 0 || !problems.isEmpty()) {
                editor.notifier().error(lost > 0 ? LABELS.get("save.leftOut", lost) : String.join("\n", problems));
            }
            if (!losses.isEmpty()) {
                editor.notifier()
                        .error(LossNotice.of(
                                LABELS.get("save.losses", file.getFileName()),
                                losses.stream().distinct().toList()));
            }
            return true;
        } catch (IOException e) {
            MessageDialog.openError(
                    shell(),
                    LABELS.get("save.failed"),
                    LABELS.get("save.kept", InputException.describe(file.toString(), e)));
            return false;
        } catch (OperationCanceledException cancelled) {
            return false;
        } finally {
            busy = false;
        }
    }

    /** An edit in a list or table of thousands of lines takes seconds to carry over, so the user may be shown progress. */
    private String asMarkdown(Document document, List<Loss> losses) throws IOException {
        MarkdownFile source = markdown.isPresent()
                ? markdown.get()
                : new DocumentReader(true).empty().markdown().orElseThrow();
        Sanitizer sanitizer = part.getSite().getService(Sanitizer.class);
        return BlockingWork.run(
                part.getPartName(), monitor -> source.write(document, engine.tools(), sanitizer, losses::add));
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

    /**
     * Reloads a clean editor, and asks about a dirty one. The question is a message in the corner, since a dialog that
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
        } else if (engine.isDirty()) {
            editor.notifier()
                    .confirm(
                            LABELS.get("changed.dirty", file.getFileName()),
                            LABELS.get("changed.reload"),
                            () -> reload(file));
        } else {
            reload(file);
        }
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
        try {
            LoadedDocument loaded = DocumentReader.forFile(file).read(file, new NullProgressMonitor());
            markdown = loaded.markdown();
            encoding = loaded.encoding();
            setVersion(loaded.version());
            renderKeepingSelection(loaded.document());
        } catch (IOException e) {
            engine.markUnsaved();
            editor.notifier()
                    .error(LABELS.get(
                            "changed.unreadable",
                            InputException.describe(file.getFileName().toString(), e)));
        }
    }
}
