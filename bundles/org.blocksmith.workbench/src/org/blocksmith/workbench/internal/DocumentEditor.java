package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.conflicts.internal.Conflicts;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.comments.Comments;
import org.blocksmith.core.internal.overlay.Notices;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.formats.Formats;
import org.blocksmith.formats.internal.markdown.MarkdownFile;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.review.internal.merge.Conflict;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.services.IEvaluationService;

/** The editor part: a {@link BlockEditor} on a file, on an old revision of one, or on a document that has none yet. */
@NonNullByDefault({})
public final class DocumentEditor extends EditorPart {
    public static final String ID = "org.blocksmith.workbench.editor";

    private LoadedDocument loaded;
    private BlockEditor editor;
    private Comments comments;
    private DocumentStorage storage;
    private RecoveryWriter recovery;
    private SummaryUpdater summaryUpdater;
    private RoomTie roomTie;
    private Optional<Path> file = Optional.empty();
    private Runnable withdrawConflicts = () -> {};
    private boolean revision;
    private boolean dirty;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        setInput(input instanceof FileInput own ? FileInput.of(own.getPath().toPath()) : input);
        setPartName(input.getName());
        file = FileInput.fileOf(input);
        revision = file.isEmpty() && !(input instanceof PreloadedInput);
        loaded = input instanceof PreloadedInput own ? own.take().orElse(null) : null;
        try {
            if (loaded == null) {
                loaded = file.isPresent()
                        ? DocumentReader.forFile(file.get()).read(file.get(), new NullProgressMonitor())
                        : new DocumentReader(DocumentReader.isMarkdown(input.getName()))
                                .read(
                                        FileHost.CURRENT.readRevision(input),
                                        FileVersion.ABSENT,
                                        new NullProgressMonitor());
            }
        } catch (IOException e) {
            throw new PartInitException(InputException.describe(input.getToolTipText(), e));
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        List<String> problems = new ArrayList<>();
        editor = new BlockEditor(parent, SWT.NONE, loaded.document(), Settings.config(problems::add));
        comments = page().comments();
        Settings.style(editor);
        Settings.followAuthor(editor, comments);
        offerTools(loaded.markdown().isPresent());
        problems.forEach(session().notifier()::error);
        if (problems.isEmpty() && !session().tools().warnings().isEmpty()) {
            Settings.warnOnce(session().tools().warnings(), session().notifier()::show);
        }
        if (problems.isEmpty()) {
            announceConflicts();
        }
        storage = new DocumentStorage(this, loaded);
        recovery = new RecoveryWriter(this);
        summaryUpdater = new SummaryUpdater(engine());
        loaded = null;
        roomTie = new RoomTie(this, recovery.id());
        if (problems.isEmpty() && !page().notices().isAsking()) {
            roomTie.offerToRejoin();
        }
        session().setFolder(file().map(Path::getParent).orElse(recovery.draftFolder()));
        if (revision) {
            FileHost.CURRENT.folderOfRevision(getEditorInput()).ifPresent(this::borrowFrom);
            engine().setReadOnly(true);
        }
        session().folder().onAdded(FileHost.CURRENT::refresh);
        session().onStateChange(this::followDirty);
        engine().changes().listen(change -> {
            if (change.changesDocument() && change.cause() != StateChange.Cause.REMOTE) {
                withdrawConflicts.run();
            }
        });
        comments.listen(this::followDirty);
        comments.onDraftChange(recovery::changed);
        EditHandlers.activate(getEditorSite(), () -> editor, () -> true);
        SaveHandlers.activate(this);
        CoveredTabFolder.install(page());
        Stream.of(editor.getChildren()).forEach(page -> page.addListener(SWT.Traverse, DocumentEditor::keepTab));
    }

    /**
     * Keeps Tab in the editor. Past the document's end it would take the focus to the editor tabs, and what is typed
     * next would be lost.
     */
    private static void keepTab(Event event) {
        if ((event.detail & (SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS)) != 0
                && (event.stateMask & SWT.CTRL) == 0) {
            event.detail = SWT.TRAVERSE_NONE;
        }
    }

    private void offerTools(boolean forMarkdown) {
        session().tools().limitTo(forMarkdown ? MarkdownFile.FORMAT : "");
    }

    /** A conflict may be far down in a long document, where nobody would see it. */
    void announceConflicts() {
        BlockTree tree = engine().tree();
        long count = tree.heads()
                .filter(head -> Conflict.is(tree.document().block(head)))
                .count();
        if (count > 0) {
            Labels labels = Labels.of(DocumentEditor.class);
            Notices.Choice show =
                    new Notices.Choice("confirm", labels.get("conflicts.show"), () -> Conflicts.goToFirst(page()));
            withdrawConflicts = page().notices().choose(labels.get("conflicts.found", count), List.of(show));
        }
    }

    /** Whether another program has changed the file in a way that {@link #mergeWithFile} can bring in. */
    public boolean canMergeWithFile() {
        return storage.canMerge();
    }

    public void mergeWithFile() {
        storage.merge();
    }

    public Page page() {
        return (Page) editor.getChildren()[0];
    }

    void followDirty() {
        if (dirty != isDirty()) {
            dirty = isDirty();
            firePropertyChange(PROP_DIRTY);
            // The platform's Save handler loads when the File menu first opens, and does not listen to the editor that
            // is active then.
            getSite().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_PART_NAME);
        }
    }

    public Comments comments() {
        return comments;
    }

    public BlockEditor editor() {
        return editor;
    }

    public EditorSession session() {
        return (EditorSession) editor.editor();
    }

    public Engine engine() {
        return session().engine();
    }

    public Formats formats() {
        return getSite().getService(Formats.class);
    }

    public SummaryUpdater summaryUpdater() {
        return summaryUpdater;
    }

    public RoomTie roomTie() {
        return roomTie;
    }

    DocumentStorage storage() {
        return storage;
    }

    public Optional<Path> file() {
        return file;
    }

    /** Whether the editor shows an old revision. That stays read-only until Save As makes a file of it. */
    public boolean isRevision() {
        return revision;
    }

    /** Lets a document without a file show the files of another folder, without adding any there. */
    public void borrowFrom(Path folder) {
        session().setFolder(folder);
        session().setFolder(recovery.draftFolder());
    }

    /** Makes a folder with the files that an import has unpacked the one of this document, which has no file yet. */
    void adopt(Path folder) throws IOException {
        Files.move(folder, recovery.draftFolder());
    }

    /** Writes the recovery file without the usual delay. */
    void keepNow() throws IOException {
        recovery.keep();
    }

    /** Has the recovery file outlast the editor. */
    void leaveRecoveryCopy() {
        recovery.leaveBehind();
    }

    /** Makes this the editor of another file. */
    void moveTo(IEditorInput input) {
        file = FileInput.fileOf(input);
        file.map(Path::getParent).ifPresent(session()::setFolder);
        offerTools(file.filter(DocumentReader::isMarkdown).isPresent());
        setInputWithNotify(input);
        setPartName(input.getName());
        firePropertyChange(PROP_TITLE);
        recovery.changed();
        if (revision) {
            revision = false;
            engine().setReadOnly(false);
        }
    }

    /** A comment that is not posted yet counts too, and so does a save that may still fail, so that closing the editor sees to them. */
    @Override
    public boolean isDirty() {
        return editor != null && (engine().isDirty() || comments.hasDrafts() || storage != null && storage.isSaving());
    }

    /** The workbench asks this before it closes the editor. A save that is running may make its question needless. */
    @Override
    public boolean isSaveOnCloseNeeded() {
        return storage != null && storage.awaitSave() && isDirty();
    }

    /** Saves without waiting for the end. */
    void beginSave() {
        comments.postDrafts();
        storage.saveSoon();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        comments.postDrafts();
        if (!storage.save() && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        comments.postDrafts();
        storage.saveAs();
    }

    @Override
    public void setFocus() {
        editor.setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == BlockEditor.class ? type.cast(editor) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (summaryUpdater != null) {
            storage.close();
            summaryUpdater.dispose();
            recovery.close();
        }
        super.dispose();
    }
}
