package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.blocksmith.model.Labels;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;

/** Runs a {@link FileSave} in a job, and reports its outcome once, on the UI thread. Use it on that thread. */
final class BackgroundSave {
    /** How long {@link #await} holds the UI thread before it lets events through. Most saves are over by then. */
    private static final int QUIET_MILLIS = 20;

    private final Display display;
    private final Outcome outcome;
    private final FutureTask<FileSave.Written> result;
    private final Job job;
    private boolean reported;
    private boolean succeeded;

    /** Is told how a save has ended. */
    interface Outcome {
        void written(FileSave.Written written);

        void failed(IOException cause);
    }

    BackgroundSave(Display display, Path file, FileSave save, Outcome outcome) {
        this.display = display;
        this.outcome = outcome;
        result = new FutureTask<>(save::run);
        job = Job.create(Labels.of(BackgroundSave.class).get("save.running", file.getFileName()), (ICoreRunnable)
                monitor -> result.run());
        job.addJobChangeListener(IJobChangeListener.onDone(event -> {
            if (!display.isDisposed()) {
                display.asyncExec(this::finishNow);
            }
        }));
    }

    void start() {
        if (Job.getJobManager().currentRule() == null && !Job.getJobManager().isSuspended()) {
            job.schedule();
        } else {
            // The caller has locked the workspace, as a refactoring does, so a job would wait for it forever.
            finishNow();
        }
    }

    /** Waits for the end while the window goes on working. Returns whether the file was written. */
    boolean await() {
        if (!endsSoon()) {
            BusyIndicator.showWhile(display, () -> {
                while (!reported && !result.isDone()) {
                    if (!display.readAndDispatch()) {
                        display.sleep();
                    }
                }
            });
        }
        finishNow();
        return succeeded;
    }

    private boolean endsSoon() {
        try {
            result.get(QUIET_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException readLater) {
            return result.isDone();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return result.isDone();
    }

    /** Waits for the end without letting events through. A save whose job was cancelled before it began is done here. */
    void finishNow() {
        while (!reported) {
            try {
                if (!result.isDone()) {
                    // Unlike other ways to wait, this serves a thread that holds the workspace's lock and needs the UI.
                    job.join();
                    result.run();
                }
                report(result.get());
            } catch (ExecutionException e) {
                reported = true;
                outcome.failed(asFailure(e));
            } catch (InterruptedException wokenByTheWorkbench) {
                // The workbench interrupts the UI thread to have it run such a request. The save must still end.
                continue;
            }
        }
    }

    private void report(FileSave.Written written) {
        if (!reported) {
            reported = true;
            succeeded = true;
            outcome.written(written);
        }
    }

    private static IOException asFailure(ExecutionException e) {
        if (e.getCause() instanceof IOException failure) {
            return failure;
        }
        if (e.getCause() instanceof OutOfMemoryError) {
            return DocumentReader.tooLittleMemory();
        }
        ILog.of(BackgroundSave.class).error("Saving failed", e.getCause());
        return new IOException(String.valueOf(e.getCause()), e);
    }
}
