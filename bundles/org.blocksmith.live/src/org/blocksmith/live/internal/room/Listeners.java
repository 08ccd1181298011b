package org.blocksmith.live.internal.room;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.blocksmith.tools.api.Events;
import org.eclipse.core.runtime.ILog;

/** A list of listeners for any thread. One that throws is logged, and the others are still called. */
final class Listeners<T> {
    private final List<Consumer<T>> all = new CopyOnWriteArrayList<>();

    Events.Subscription add(Consumer<T> listener) {
        all.add(listener);
        return () -> all.remove(listener);
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    void tell(T news) {
        for (Consumer<T> listener : all) {
            try {
                listener.accept(news);
            } catch (RuntimeException e) {
                ILog.of(Listeners.class).error("A listener of a room failed", e);
            }
        }
    }
}
