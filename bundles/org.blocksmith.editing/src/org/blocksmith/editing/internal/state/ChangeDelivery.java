package org.blocksmith.editing.internal.state;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.blocksmith.tools.api.Events;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;

/**
 * Tells listeners of an editor's changes, each in the order in which the changes were made. A change that is made while
 * listeners are being called waits in a queue until all of them have heard of the earlier ones.
 *
 * <p>The view has a queue of its own, which is served first. So a listener that edits finds the screen up to date
 * when its call returns, as any other caller does.
 */
public final class ChangeDelivery {
    /** Listeners that answer this many changes in a row with another one are taken to be in an endless loop. */
    private static final int ANSWERS = 10_000;

    private final Audience view = new Audience();
    private final Audience others = new Audience();
    private int holds;
    private int answers;

    private final class Audience {
        final ListenerList<Consumer<StateChange>> listeners = new ListenerList<>(ListenerList.IDENTITY);
        final Queue<StateChange> waiting = new ArrayDeque<>();
        boolean busy;

        Events.Subscription add(Consumer<StateChange> listener) {
            listeners.add(listener);
            return () -> listeners.remove(listener);
        }

        void serve() {
            if (busy) {
                return;
            }
            busy = true;
            try {
                while (!waiting.isEmpty()) {
                    StateChange change = waiting.remove();
                    int queued = waiting.size();
                    listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(change)));
                    answers += waiting.size() > queued ? 1 : 0;
                }
            } finally {
                busy = false;
            }
        }
    }

    ChangeDelivery() {}

    public Events.Subscription listen(Consumer<StateChange> listener) {
        return others.add(listener);
    }

    /** Adds a listener that keeps something in line with the state, and must hear of a change before all others. */
    public Events.Subscription listenFirst(Consumer<StateChange> listener) {
        return view.add(listener);
    }

    /**
     * Runs code that must not be interrupted by listeners. They hear of the changes that it makes when it has ended.
     */
    public void holdDuring(Runnable code) {
        hold();
        try {
            code.run();
        } finally {
            release();
        }
    }

    void hold() {
        holds++;
    }

    void release() {
        holds--;
        deliver();
    }

    /** Fails before a change is made that would keep an endless loop of listeners going. */
    void checkForLoop() {
        if (answers >= ANSWERS) {
            throw new IllegalStateException("Listeners answer every change with another one; this one is refused");
        }
    }

    void publish(StateChange change) {
        view.waiting.add(change);
        others.waiting.add(change);
        deliver();
    }

    private void deliver() {
        if (holds == 0 && !view.busy) {
            view.serve();
            others.serve();
            answers = others.busy ? answers : 0;
        }
    }

    void close() {
        view.listeners.clear();
        others.listeners.clear();
    }
}
