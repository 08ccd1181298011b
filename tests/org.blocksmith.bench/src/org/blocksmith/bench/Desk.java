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
    private static final int REST_MILLIS = 80;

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

    /**
     * Lets background work end and the screen come to rest, as a user's pause would. Not all such work is a job, so the process must
     * also have become nearly idle.
     */
    static void rest() {
        long busyMillis;
        do {
            long before = processorMillis();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(REST_MILLIS));
            busyMillis = processorMillis() - before;
        } while (busyMillis > REST_MILLIS / 2
                || Stream.of(Job.getJobManager().find(null))
                        .anyMatch(job ->
                                job.getState() == Job.RUNNING || job.getName().startsWith("Summarize")));
    }

    private static long processorMillis() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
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
            LockSupport.parkNanos(4_000_000);
        }
    }
}
