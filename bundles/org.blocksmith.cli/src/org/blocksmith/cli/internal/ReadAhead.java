package org.blocksmith.cli.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Predicate;

/** Works on the next few inputs in the background, while the caller takes the results in order. One input starts no thread. */
final class ReadAhead<T> implements AutoCloseable {
    private static final int THREADS = Runtime.getRuntime().availableProcessors();
    private static final int REACH = 4 * THREADS;

    private final List<String> inputs;
    private final Predicate<String> suits;
    private final Function<String, T> work;
    private final Map<Integer, CompletableFuture<T>> started = new HashMap<>();
    private final Optional<ExecutorService> pool;
    private int next = 1;

    /** @param suits whether an input may be worked on before its turn */
    ReadAhead(List<String> inputs, Predicate<String> suits, Function<String, T> work) {
        this.inputs = inputs;
        this.suits = suits;
        this.work = work;
        pool = inputs.size() > 1 && THREADS > 1 ? Optional.of(Executors.newFixedThreadPool(THREADS)) : Optional.empty();
    }

    /** Waits for the result of the input with this index. It is empty if the caller must do the work itself. */
    Optional<T> take(int index) {
        for (; pool.isPresent() && next < Math.min(index + REACH, inputs.size()); next++) {
            String input = inputs.get(next);
            if (suits.test(input)) {
                started.put(next, CompletableFuture.supplyAsync(() -> work.apply(input), pool.get()));
            }
        }
        CompletableFuture<T> result = started.remove(index);
        try {
            return result == null ? Optional.empty() : Optional.of(result.join());
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        if (pool.isPresent()) {
            pool.get().shutdownNow();
        }
    }
}
