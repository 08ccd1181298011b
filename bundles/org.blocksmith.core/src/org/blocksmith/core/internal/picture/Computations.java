package org.blocksmith.core.internal.picture;

import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.blocksmith.core.internal.widgets.ShortWait;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** Runs the slow work that views ask for, and remembers the recent results. Each type of result has a job of its own, so none holds up another. */
public final class Computations {
    private static final int REMEMBERED = 600;

    /** Work that is waiting beyond this much is for blocks that have long scrolled by. */
    private static final int QUEUED = 200;

    /** Quick work is waited for, so that a preview does not flicker at each key. */
    private static final int PATIENCE_MILLIS = 25;

    private final Display display;
    private final Runnable changed;
    private final Map<Key, CompletableFuture<Optional<Object>>> results = new LinkedHashMap<>(64, 0.75f, true);
    private final Map<Class<?>, Worker> workers = new HashMap<>();
    private volatile boolean disposed;

    private record Key(Class<?> type, Object key) {}

    private record Task(Supplier<Object> work, CompletableFuture<Optional<Object>> result) {}

    /** The runnable is called on the UI thread when a result has come that a view went without. */
    public Computations(Display display, Runnable changed) {
        this.display = display;
        this.changed = changed;
    }

    public <T> Optional<T> get(Object key, Class<T> type, Supplier<T> work) {
        Key both = new Key(type, key);
        CompletableFuture<Optional<Object>> result = results.get(both);
        if (result == null || result.isCancelled()) {
            result = workers.computeIfAbsent(type, Worker::new).start(() -> Objects.requireNonNull(work.get()));
            results.put(both, result);
            if (results.size() > REMEMBERED) {
                results.remove(results.keySet().iterator().next());
            }
        }
        return result.getNow(Optional.empty()).map(type::cast);
    }

    public void dispose() {
        disposed = true;
    }

    /** The work for one type of result, of which the newest is done first. */
    private final class Worker {
        private final Deque<Task> queue = new ConcurrentLinkedDeque<>();
        private final AtomicInteger unfinished = new AtomicInteger();
        private final AtomicBoolean announced = new AtomicBoolean();
        private final Job job;
        private boolean logged;

        Worker(Class<?> type) {
            job = Job.createSystem("Compute " + type.getSimpleName(), (ICoreRunnable) monitor -> work());
        }

        CompletableFuture<Optional<Object>> start(Supplier<Object> work) {
            CompletableFuture<Optional<Object>> result = new CompletableFuture<>();
            boolean idle = unfinished.getAndIncrement() == 0;
            queue.push(new Task(work, result));
            Task dropped = queue.size() > QUEUED ? queue.pollLast() : null;
            if (dropped != null) {
                unfinished.decrementAndGet();
                dropped.result().cancel(false);
            }
            job.schedule();
            if (!idle || ShortWait.atMost(result, PATIENCE_MILLIS).isEmpty()) {
                result.thenRun(this::announce);
            }
            return result;
        }

        private void announce() {
            if (!display.isDisposed() && announced.compareAndSet(false, true)) {
                display.asyncExec(() -> {
                    announced.set(false);
                    if (!disposed) {
                        changed.run();
                    }
                });
            }
        }

        private void work() {
            for (Task task = queue.poll(); task != null && !disposed; task = queue.poll()) {
                Optional<Object> value = Optional.empty();
                try {
                    value = Optional.of(task.work().get());
                } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                    if (!logged) {
                        logged = true;
                        ILog.of(Computations.class).error(job.getName() + " failed", e);
                    }
                }
                unfinished.decrementAndGet();
                task.result().complete(value);
            }
        }
    }
}
