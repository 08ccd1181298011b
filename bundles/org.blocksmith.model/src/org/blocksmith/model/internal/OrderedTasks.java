package org.blocksmith.model.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Does pieces of work on the spare cores, and hands their results in order to the thread that added them. That thread does every
 * piece that no other has begun, so it never waits for a free thread, however many callers there are. Only a few pieces are ahead of
 * the results at any time, which bounds the memory.
 *
 * <p>An instance belongs to the thread that made it. What a piece throws is thrown on that thread, in the place of its result.
 */
public final class OrderedTasks<R> implements AutoCloseable {
    /** The name of the threads that help. They are daemons, and end when they have been idle for a moment. */
    public static final String THREAD_NAME = "Blocksmith worker";

    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int AHEAD = 4 * CORES;

    private final boolean isShared;
    private final Consumer<R> results;
    private final Deque<Task<R>> pending = new ArrayDeque<>();
    private final Thread owner = Thread.currentThread();
    private volatile boolean isClosed;

    /** @param isShared whether other threads may help. If not, each piece is done as it is added, and no thread is started. */
    public OrderedTasks(boolean isShared, Consumer<R> results) {
        this.isShared = isShared && CORES > 1;
        this.results = results;
    }

    /** Adds a piece, and passes on the results that are ready. */
    public void add(Supplier<R> work) {
        if (!isShared) {
            results.accept(work.get());
            return;
        }
        Task<R> task = new Task<>(work);
        pending.add(task);
        Workers.POOL.execute(task);
        while (pending.size() > AHEAD || !pending.isEmpty() && pending.element().isDone()) {
            passOnFirst();
        }
    }

    /** Passes on all results that are left. */
    public void finish() {
        while (!pending.isEmpty()) {
            passOnFirst();
        }
    }

    private void passOnFirst() {
        Task<R> first = pending.element();
        for (Iterator<Task<R>> next = pending.iterator(); next.hasNext() && !first.isDone(); ) {
            next.next().runUnlessBegun();
        }
        first.await();
        results.accept(pending.remove().result());
    }

    /**
     * Lets a long piece end early. On the owner's thread it runs the check, which may throw and need not be safe for other threads. On
     * any other thread it throws once the results are no longer wanted.
     */
    public void checkpoint(Runnable ownersCheck) {
        if (Thread.currentThread() == owner) {
            ownersCheck.run();
        } else if (isClosed) {
            throw new CancellationException();
        }
    }

    /** Drops the pieces that are left. It waits for those that have begun, so that nothing runs on behalf of the caller afterwards. */
    @Override
    public void close() {
        isClosed = true;
        for (Task<R> task : pending) {
            task.dropUnlessBegun();
        }
        while (!pending.isEmpty()) {
            pending.remove().await();
        }
    }

    /** One piece. Whoever takes the work out of it does it. */
    private static final class Task<R> implements Runnable {
        private final AtomicReference<@Nullable Supplier<R>> work;
        private final CountDownLatch done = new CountDownLatch(1);
        private final @Nullable ClassLoader context = Thread.currentThread().getContextClassLoader();
        private final List<R> result = new ArrayList<>(1);
        private @Nullable Throwable failure;

        Task(Supplier<R> work) {
            this.work = new AtomicReference<>(work);
        }

        @Override
        public void run() {
            Thread.currentThread().setContextClassLoader(context);
            runUnlessBegun();
            Thread.currentThread().setContextClassLoader(null);
        }

        void runUnlessBegun() {
            Supplier<R> taken = work.getAndSet(null);
            if (taken != null) {
                try {
                    result.add(taken.get());
                } catch (RuntimeException | Error e) {
                    failure = e;
                } finally {
                    done.countDown();
                }
            }
        }

        void dropUnlessBegun() {
            if (work.getAndSet(null) != null) {
                done.countDown();
            }
        }

        boolean isDone() {
            return done.getCount() == 0;
        }

        /** The wait is short, so an interrupt is left for the caller to notice. */
        void await() {
            boolean wasInterrupted = false;
            while (!isDone()) {
                try {
                    done.await();
                } catch (InterruptedException e) {
                    wasInterrupted = true;
                }
            }
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }

        /** The task lets go of its result, since it may still lie in the queue of the pool. */
        R result() {
            if (failure instanceof RuntimeException thrown) {
                throw thrown;
            } else if (failure instanceof Error thrown) {
                throw thrown;
            }
            return result.remove(0);
        }
    }

    /** The threads that all callers share. The class is loaded only when work is first shared. */
    private static final class Workers {
        private static final int IDLE_SECONDS = 2;
        static final Executor POOL = pool();

        private static Executor pool() {
            ThreadPoolExecutor pool = new ThreadPoolExecutor(
                    CORES - 1, CORES - 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                        Thread thread = new Thread(null, work, THREAD_NAME, 0, false);
                        thread.setDaemon(true);
                        return thread;
                    });
            pool.allowCoreThreadTimeOut(true);
            return pool;
        }
    }
}
