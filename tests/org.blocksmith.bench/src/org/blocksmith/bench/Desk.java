package org.blocksmith.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/** What a user at the desk does: typing, pausing and waiting. These methods are not for the UI thread. */
final class Desk {
    static final int KEY_MILLIS = 47;

    private static final String WORDS = "the quick check of each valve ";
    private static final int PATIENCE_MINUTES = 5;

    private Desk() {}

    static void send(Object... arguments) throws IOException, InterruptedException {
        new ProcessBuilder(
                        Stream.concat(Stream.of("xdotool"), Stream.of(arguments).map(Object::toString))
                                .toList())
                .inheritIO()
                .start()
                .waitFor();
    }

    static void type(int keys, int millisApart) throws IOException, InterruptedException {
        send(
                "type",
                "--delay",
                2 * millisApart,
                WORDS.repeat(keys / WORDS.length() + 1).substring(0, keys));
    }

    /** Lets background work end and the screen come to rest, as a user's pause would. */
    static void rest() {
        do {
            LockSupport.parkNanos(80_000_000);
        } while (Stream.of(Job.getJobManager().find(null))
                .anyMatch(job -> job.getState() == Job.RUNNING || job.getName().startsWith("Summarize")));
    }

    /** The heap that is in use after a rest, in MiB. */
    static double heap() {
        rest();
        System.gc();
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1048576.0;
    }

    /** Asks on the UI thread until the condition holds. */
    static void await(String what, BooleanSupplier condition) throws TimeoutException {
        long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
        while (!PlatformUI.getWorkbench().getDisplay().syncCall(condition::getAsBoolean)) {
            if (System.nanoTime() - end > 0) {
                throw new TimeoutException("Waited in vain for " + what);
            }
            LockSupport.parkNanos(10_000_000);
        }
    }
}
