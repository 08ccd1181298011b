package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.blocksmith.editing.internal.Engine;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Keeps a copy of an editor's unsaved work, which only a crash leaves behind. */
final class RecoveryWriter {
    private static final int DELAY_MILLIS = 1500;

    private final DocumentEditor part;
    private final String id = UUID.randomUUID().toString();
    private final Job writer = Job.createSystem("Keep unsaved work", (ICoreRunnable) monitor -> write());
    private final AtomicReference<Optional<RecoveryFile>> latest = new AtomicReference<>(Optional.empty());
    private volatile boolean failed;

    RecoveryWriter(DocumentEditor part) {
        this.part = part;
        RecoveryFile.IN_USE.add(id);
        part.engine().listen(change -> {
            if (change.cause() != Engine.Cause.EDIT || !change.steps().isEmpty()) {
                changed();
            }
        });
    }

    /** Where the files go that are added to a document before it has a folder of its own. */
    Path draftFolder() {
        return RecoveryFile.folder().resolve(id);
    }

    /** Asking again while the job waits does not put it off, so steady typing is kept too. */
    private void changed() {
        Engine engine = part.engine();
        latest.set(
                engine.isDirty()
                        ? Optional.of(new RecoveryFile(
                                id,
                                part.getPartName(),
                                part.file(),
                                part.storage().version(),
                                engine.assets().folders(),
                                engine.stored()))
                        : Optional.empty());
        if (!engine.isDirty()) {
            RecoveryFile.path(id).toFile().delete();
        }
        writer.schedule(DELAY_MILLIS);
    }

    synchronized void keep() throws IOException {
        Optional<RecoveryFile> work = latest.get();
        if (work.isPresent()) {
            work.get().write();
        }
        if (latest.get().isEmpty()) {
            Files.deleteIfExists(RecoveryFile.path(id));
        }
    }

    private void write() {
        try {
            keep();
            failed = false;
        } catch (IOException e) {
            if (!failed) {
                String message = Labels.of(RecoveryWriter.class)
                        .get(
                                "recovery.failed",
                                InputException.describe(RecoveryFile.folder().toString(), e));
                part.engine()
                        .host()
                        .onEditorThread(() -> part.engine().notifier().error(message));
            }
            failed = true;
        }
    }

    /** The user has saved the work or given it up. */
    void close() {
        latest.set(Optional.empty());
        writer.cancel();
        synchronized (this) {
            RecoveryFile.delete(id);
        }
        RecoveryFile.IN_USE.remove(id);
    }
}
