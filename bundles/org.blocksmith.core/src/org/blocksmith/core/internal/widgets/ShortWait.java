package org.blocksmith.core.internal.widgets;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Lets the UI thread wait for other threads, but never for long. */
public final class ShortWait {
    private ShortWait() {}

    /** The result, if it comes in time. */
    public static <T> Optional<T> atMost(Future<T> result, long millis) {
        try {
            return Optional.of(result.get(Math.max(0, millis), TimeUnit.MILLISECONDS));
        } catch (TimeoutException | ExecutionException late) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
