package org.blocksmith.tools.api;

import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.model.json.Json;

/**
 * Change events, and a bus for tools to talk over. A listener that throws is logged, and the others are still called.
 *
 * <p>Use it on the editor's thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.0
 */
public interface Events {

    /**
     * Listens to changes of blocks, undo and redo included. They come in one batch after 400 ms of quiet, one for each
     * block and kind; without a window, after each change.
     */
    Subscription onChange(Consumer<List<BlockEvent>> listener);

    /**
     * Listens to each change of the document, at once and in the order in which the changes were made. A {@linkplain
     * EditorApi#batch batch} is one change. A new selection alone is none.
     *
     * <p>A listener may edit. Its edit takes effect at once, so that it can go on with the result, but is announced
     * only after every listener has heard of the present change. The editor and its anchors may therefore be ahead of
     * the change that a listener is given: read {@link DocumentChange#after()}, not {@link EditorApi#document()}.
     *
     * @since 1.1
     */
    default Subscription onDocumentChange(Consumer<DocumentChange> listener) {
        throw new UnsupportedOperationException("This is not the event bus of a Blocksmith editor");
    }

    /** Listens to the messages that tools {@link #emit} under a topic. */
    Subscription on(String topic, Consumer<Json> listener);

    /** Calls the topic's listeners at once. */
    void emit(String topic, Json message);

    /** Ends a listener's registration. */
    @FunctionalInterface
    interface Subscription {
        void cancel();
    }
}
