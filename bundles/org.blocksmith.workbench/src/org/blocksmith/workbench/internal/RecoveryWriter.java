package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Keeps a copy of an editor's unsaved work on disk. Saving or closing removes the copy, so only a crash leaves one
 * behind.
 */
final class RecoveryWriter {
    private static final int DELAY_MILLIS = 1500;

    private final DocumentEditor part;
    private final String id = UUID.randomUUID().toString();
    private final Job writer = Job.createSystem("Keep unsaved work", (ICoreRunnable) monitor -> write());
    private final AtomicReference<Optional<Supplier<RecoveryFile>>> latest = new AtomicReference<>(Optional.empty());
    private final RecoveryBase base = new RecoveryBase(id);
    private volatile boolean failed;
    private boolean staysBehind;

    RecoveryWriter(DocumentEditor part) {
        this.part = part;
        RecoveryFile.IN_USE.add(id);
        part.engine().changes().listen(change -> {
            if (!change.isEdit() || !change.steps().isEmpty()) {
                changed();
            }
        });
    }

    String id() {
        return id;
    }

    /** Where the files go that are added to a document before it has a folder of its own. */
    Path draftFolder() {
        return RecoveryFile.folder().resolve(id);
    }

    /** Scheduling the job again while it waits does not put it off, so work is kept during steady typing too. */
    void changed() {
        boolean dirty = part.isDirty();
        latest.set(dirty ? Optional.of(snapshot()) : Optional.empty());
        if (!dirty) {
            RecoveryFile.path(id).toFile().delete();
        }
        writer.schedule(DELAY_MILLIS);
    }

    /** The present work, with the comments that are not posted yet. Its containers are folded only when it is written, on the writer's thread. */
    private Supplier<RecoveryFile> snapshot() {
        String name = part.getPartName();
        Optional<Path> file = part.file();
        List<Path> folders = part.session().folder().folders();
        Supplier<Document> document = part.comments().storedWithDrafts();
        FileOrigin origin = part.storage().origin();
        return () -> new RecoveryFile(
                id,
                name,
                file,
                folders,
                new LoadedDocument(
                        origin.framed(document.get()), origin.encoding(), origin.version(), origin.markdown()));
    }

    synchronized void keep() throws IOException {
        Optional<RecoveryFile> work = latest.get().map(Supplier::get);
        if (work.isPresent()) {
            try {
                work.get().write(base);
            } catch (OutOfMemoryError e) {
                throw DocumentReader.tooLittleMemory();
            }
        }
        if (latest.get().isEmpty()) {
            Files.deleteIfExists(RecoveryFile.path(id));
            base.keepOnly(Optional.empty());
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
                part.engine().thread().post(() -> part.session().notifier().error(message));
            }
            failed = true;
        }
    }

    /** Writes the copy now, and does not remove it when the editor closes. */
    void leaveBehind() {
        staysBehind = true;
        write();
    }

    /** Removes the copy, because the user has saved the work or given it up. */
    void close() {
        writer.cancel();
        if (!staysBehind) {
            latest.set(Optional.empty());
            synchronized (this) {
                RecoveryFile.delete(id);
            }
        }
        RecoveryFile.IN_USE.remove(id);
    }
}
