package org.blocksmith.tools.api;

import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.model.json.Json;

/** Change events, and a bus for tools to talk over. A listener that throws is logged, and the others are still called. */
public interface Events {

    /**
     * Listens to changes of blocks, undo and redo included. They come in one batch after 400 ms of quiet, one for each
     * block and kind; without a window, after each change.
     */
    Subscription onChange(Consumer<List<BlockEvent>> listener);

    Subscription on(String topic, Consumer<Json> listener);

    /** Calls the topic's listeners at once. */
    void emit(String topic, Json message);

    /** Ends a listener's registration. */
    @FunctionalInterface
    interface Subscription {
        void cancel();
    }
}
