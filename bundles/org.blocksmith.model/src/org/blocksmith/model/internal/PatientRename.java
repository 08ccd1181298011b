package org.blocksmith.model.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import org.blocksmith.model.Labels;

/**
 * Renames a file over another, and tries again for a while if that is refused. On Windows, a virus scanner, an indexer or a
 * backup opens each new file for a moment, and nobody can rename or replace it meanwhile.
 */
public final class PatientRename {
    /** The pauses double from this one, so that they add up to two and a half seconds. */
    private static final long FIRST_PAUSE_MILLIS = 10;

    private static final int RETRIES = 8;

    private PatientRename() {}

    /** One try at the rename. */
    @FunctionalInterface
    public interface Attempt {
        void run() throws IOException;
    }

    public static void rename(Path draft, Path target) throws IOException {
        repeat(
                () -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE),
                millis -> LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis)));
    }

    /** The consumer waits for so many milliseconds. */
    public static void repeat(Attempt attempt, LongConsumer pause) throws IOException {
        for (int retry = 0; ; retry++) {
            try {
                attempt.run();
                return;
            } catch (FileSystemException refused) {
                // Windows denies access if the target is open, and reports a plain failure if the draft is.
                if (!(refused instanceof AccessDeniedException) && refused.getClass() != FileSystemException.class) {
                    throw refused;
                }
                if (retry == RETRIES) {
                    throw explained(refused);
                }
                pause.accept(FIRST_PAUSE_MILLIS << retry);
            }
        }
    }

    /** The folder cannot be the cause, since the draft was just written there. */
    private static FileSystemException explained(FileSystemException refused) {
        return refused.getReason() != null
                ? refused
                : new FileSystemException(
                        refused.getOtherFile(),
                        null,
                        Labels.of(PatientRename.class).get("file.inUse"));
    }
}
