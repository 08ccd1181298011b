package org.blocksmith.live.internal.room;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/** Waits for the room's thread on behalf of a caller who can cancel. */
final class CancellableWait {
    private static final long MILLIS_BETWEEN_LOOKS = 50;

    private CancellableWait() {}

    /**
     * @param progress says what is going on, for the monitor
     * @throws OperationCanceledException if the monitor is cancelled, or the thread is interrupted
     */
    static void until(CompletableFuture<?> done, IProgressMonitor monitor, Supplier<String> progress)
            throws IOException {
        String shown = "";
        while (!monitor.isCanceled()) {
            String now = progress.get();
            if (!now.equals(shown)) {
                monitor.subTask(now);
                shown = now;
            }
            try {
                done.get(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
                return;
            } catch (TimeoutException notYet) {
                continue;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            } catch (ExecutionException e) {
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                throw cause instanceof IOException failure
                        ? failure
                        : new IOException(RoomThread.describe(cause), cause);
            }
        }
        throw new OperationCanceledException();
    }
}
