package org.blocksmith.bench;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Finds the longest time between two answers of the UI thread. That includes the collector's pauses. */
final class StallWatch {
    private static final long ASK_NANOS = 2_000_000;

    private StallWatch() {}

    /** Something that a user does and then waits for. */
    interface Activity {
        void run() throws Exception;
    }

    /** The longest stall, in milliseconds, from the start of the activity until all that it has set off is at rest. */
    static double during(Activity activity) throws Exception {
        Display display = PlatformUI.getWorkbench().getDisplay();
        AtomicBoolean over = new AtomicBoolean();
        AtomicLong longest = new AtomicLong();
        long began = System.nanoTime();
        Thread watch = new Thread(
                () -> {
                    long answered = began;
                    while (!over.get()) {
                        LockSupport.parkNanos(ASK_NANOS);
                        display.syncExec(() -> {});
                        long now = System.nanoTime();
                        longest.accumulateAndGet(now - answered, Math::max);
                        answered = now;
                    }
                },
                "Stall watch");
        watch.start();
        try {
            activity.run();
            Desk.rest();
        } finally {
            over.set(true);
        }
        watch.join();
        return longest.get() / 1e6;
    }
}
