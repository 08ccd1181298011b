package org.blocksmith.live.internal.room;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.tools.api.Events;

/** Passes problems on to listeners. Those that arise before anybody listens, as in loading, wait for the first one. */
final class Problems {
    private static final int MOST_WAITING = 100;
    private static final int LONGEST_QUOTATION = 200;

    private final Listeners<String> listeners = new Listeners<>();
    private final List<String> waiting = new ArrayList<>();

    /** Makes a stranger's words fit to stand in a message: short, and without characters that steer a terminal. */
    static String quoted(String text) {
        String start = text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "\u2026" : text;
        return start.replaceAll("[\\p{Cc}\\p{Cf}]", " ");
    }

    Events.Subscription listen(Consumer<String> listener) {
        Events.Subscription subscription;
        List<String> earlier;
        synchronized (this) {
            subscription = listeners.add(listener);
            earlier = List.copyOf(waiting);
            waiting.clear();
        }
        earlier.forEach(listener);
        return subscription;
    }

    void report(String problem) {
        synchronized (this) {
            if (listeners.isEmpty()) {
                if (waiting.size() < MOST_WAITING) {
                    waiting.add(problem);
                }
                return;
            }
        }
        listeners.tell(problem);
    }
}
