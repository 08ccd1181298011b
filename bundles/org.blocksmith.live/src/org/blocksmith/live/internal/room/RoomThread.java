package org.blocksmith.live.internal.room;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;

/** The one thread on which a room's document, connection and files change. Its jobs run in the order of their arrival. */
final class RoomThread {
    private static final Labels LABELS = Labels.of(RoomThread.class);

    /** Yjs recurses through nested content, and Rhino's frames are large. */
    private static final long STACK_BYTES = 8 << 20;

    private static final long SECONDS_TO_END = 20;

    private final ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(1, this::newThread);
    private final Problems problems;
    private volatile @Nullable Thread thread;

    RoomThread(Problems problems) {
        this.problems = problems;
        executor.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    private Thread newThread(Runnable work) {
        Thread created = new Thread(null, work, "Blocksmith room", STACK_BYTES);
        created.setDaemon(true);
        thread = created;
        return created;
    }

    /** The cause of a failure in a job, in words for users. */
    static String describe(Throwable failure) {
        if (failure instanceof StackOverflowError) {
            return LABELS.get("room.tooDeep");
        }
        if (failure instanceof OutOfMemoryError) {
            return LABELS.get("room.noMemory");
        }
        if (failure instanceof UncheckedIOException unchecked) {
            return InputException.cause(unchecked.getCause());
        }
        return Problems.quoted(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
    }

    boolean isCurrent() {
        return Thread.currentThread() == thread;
    }

    /** Queues a job, and tells whether it will run. None does once the thread has ended. */
    boolean execute(Runnable job) {
        return later(Duration.ZERO, job);
    }

    boolean later(Duration delay, Runnable job) {
        try {
            executor.schedule(() -> runReporting(job), delay.toNanos(), TimeUnit.NANOSECONDS);
            return true;
        } catch (RejectedExecutionException ended) {
            return false;
        }
    }

    /** Queues a job whose result or failure is wanted. On the thread itself, it runs at once. */
    <T> CompletableFuture<T> submit(Callable<T> job) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Runnable run = () -> {
            try {
                result.complete(job.call());
            } catch (Exception | Error e) {
                result.completeExceptionally(e);
            }
        };
        if (isCurrent()) {
            run.run();
        } else if (!execute(run)) {
            result.completeExceptionally(new IllegalStateException(LABELS.get("room.closed")));
        }
        return result;
    }

    void runReporting(Runnable job) {
        try {
            job.run();
        } catch (RuntimeException | Error e) {
            problems.report(LABELS.get("room.jobFailed", describe(e)));
            ILog.of(RoomThread.class).error("A job of a room failed", e);
        }
    }

    /** Takes no more jobs. Those that are due still run. */
    void end() {
        executor.shutdown();
    }

    /** Waits for the last job, unless it is called by a job. */
    void awaitEnd() {
        try {
            if (!isCurrent() && !executor.awaitTermination(SECONDS_TO_END, TimeUnit.SECONDS)) {
                ILog.of(RoomThread.class).warn("A room was still busy when it was closed");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
