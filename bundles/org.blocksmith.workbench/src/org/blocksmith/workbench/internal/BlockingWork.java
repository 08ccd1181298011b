package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.blocksmith.editing.internal.BackgroundWork;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;

/**
 * Runs work whose result the user waits for. If it takes long, the platform's progress service shows its progress and
 * can cancel it. The work has a job of its own, so that Cancel returns at once even if a parser cannot be interrupted,
 * and so that quick work does not disable the window and take the focus from it.
 */
public final class BlockingWork {
    private static final long QUIET_MILLIS = 300;

    private BlockingWork() {}

    /** @throws OperationCanceledException if the user cancels */
    public static <T> T run(String title, BackgroundWork.Task<T> task) throws IOException {
        Relay relay = new Relay();
        FutureTask<T> result = new FutureTask<>(() -> task.run(relay));
        Job.createSystem(title, (ICoreRunnable) monitor -> result.run()).schedule();
        try {
            if (!finishes(result, QUIET_MILLIS)) {
                PlatformUI.getWorkbench()
                        .getProgressService()
                        .busyCursorWhile(monitor -> watch(title, result, relay, monitor));
            }
            if (relay.isCanceled()) {
                throw new OperationCanceledException();
            }
            return result.get();
        } catch (InterruptedException | InvocationTargetException e) {
            throw new OperationCanceledException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failure
                    ? failure
                    : new IOException(String.valueOf(e.getCause()), e);
        }
    }

    private static boolean finishes(Future<?> result, long millis) throws InterruptedException {
        try {
            result.get(millis, TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException readLater) {
            return result.isDone();
        }
        return true;
    }

    private static void watch(String title, Future<?> result, Relay relay, IProgressMonitor dialog)
            throws InterruptedException {
        SubMonitor progress = SubMonitor.convert(dialog, title, 100);
        int shown = 0;
        while (!dialog.isCanceled() && !finishes(result, 50)) {
            int percent = relay.percent();
            progress.worked(Math.max(0, percent - shown));
            shown = Math.max(shown, percent);
        }
        relay.setCanceled(dialog.isCanceled());
    }

    /** Holds the progress of work that began before there was a dialog to show it in. */
    @NonNullByDefault({})
    private static final class Relay extends NullProgressMonitor {
        private volatile int total = 1;
        private final AtomicInteger done = new AtomicInteger();

        @Override
        public void beginTask(String name, int work) {
            total = Math.max(1, work);
            done.set(0);
        }

        @Override
        public void worked(int work) {
            done.addAndGet(work);
        }

        int percent() {
            return (int) Math.min(100, 100L * done.get() / total);
        }
    }
}
