package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blocksmith.conflicts.internal.Conflicts;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.review.internal.merge.Merge;
import org.blocksmith.tools.api.Notifier;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/** Merges what another program has written to an editor's file into the editor's unsaved work. */
final class DiskMerge {
    private static final Labels LABELS = Labels.of(DiskMerge.class);

    private final DocumentEditor part;
    private final Engine engine;
    private final Consumer<FileOrigin> setOrigin;

    /** The merges since the last save or reload. */
    private final List<Made> made = new ArrayList<>();

    /** A merge, with the editor's blocks and their origin before and after it. */
    private record Made(Document before, FileOrigin from, Document after, FileOrigin to) {}

    private record Result(LoadedDocument theirs, Merge merge) {}

    DiskMerge(DocumentEditor part, Consumer<FileOrigin> setOrigin) {
        this.part = part;
        this.setOrigin = setOrigin;
        engine = part.engine();
        engine.changes().listen(this::followUndo);
    }

    /** Undoing a merge takes the other program's work out of the editor again, so the next save has to ask again. */
    private void followUndo(StateChange change) {
        if (made.isEmpty() || change.cause() != StateChange.Cause.UNDO && change.cause() != StateChange.Cause.REDO) {
            return;
        }
        Document before = change.before().document();
        Document after = change.after().document();
        for (Made merge : made) {
            if (merge.after().equals(before) && merge.before().equals(after)) {
                setOrigin.accept(merge.from());
            } else if (merge.before().equals(before) && merge.after().equals(after)) {
                setOrigin.accept(merge.to());
            }
        }
    }

    void forget() {
        made.clear();
    }

    /** Merges as one undo step, and tells the user the outcome. Returns true if there was a merge without conflicts. */
    boolean merge(Path file, FileOrigin origin) {
        Notifier notifier = part.session().notifier();
        if (engine.isReadOnly()) {
            notifier.error(LABELS.get("changed.readOnly"));
            return false;
        }
        DocumentReader reader = DocumentReader.forFile(file);
        Document before = engine.document();
        Supplier<Document> ours = engine.storedLater();
        try {
            Result result = BlockingWork.run(LABELS.get("compare.merge"), monitor -> {
                LoadedDocument theirs = reader.read(file, monitor);
                Document base = origin.ancestor().orElseThrow().run(new NullProgressMonitor());
                return new Result(theirs, Merge.of(base, origin.framed(ours.get()), theirs.document(), engine.tools()));
            });
            if (engine.isClosed()) {
                return false;
            }
            if (engine.document() != before) {
                notifier.error(LABELS.get("compare.merge.overtaken"));
                return false;
            }
            apply(result, origin);
            if (result.merge().conflicts() == 0) {
                notifier.show(LABELS.get("compare.merge.clean"));
                return true;
            }
            Conflicts.goToFirst(part.page());
            notifier.show(LABELS.get("compare.merge.conflicts", result.merge().conflicts()));
        } catch (IOException e) {
            notifier.error(LABELS.get("compare.merge.failed", InputException.describe(part.getPartName(), e)));
        } catch (OperationCanceledException cancelled) {
            part.setFocus();
        }
        return false;
    }

    private void apply(Result result, FileOrigin from) {
        Document before = engine.document();
        FileOrigin to = FileOrigin.merged(result.theirs(), before);
        setOrigin.accept(to);
        new DocumentSwap(engine, result.merge().document()).apply();
        made.add(new Made(before, from, engine.document(), to));
        // The state that was saved last is not in the file any more, so undoing back to it must not make the editor
        // clean.
        engine.markUnsaved();
    }
}
