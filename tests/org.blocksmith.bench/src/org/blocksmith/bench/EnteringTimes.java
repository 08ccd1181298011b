package org.blocksmith.bench;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Measures the first sharing or joining of a process, so the time includes starting Rhino. */
final class EnteringTimes {
    private EnteringTimes() {}

    static JsonObject run(boolean shares) throws Exception {
        String address = System.getProperty("bench.room");
        RoomCommands commands = RoomCommands.inFirstWindow();
        commands.putCaret(commands.open(Path.of(System.getProperty(shares ? "bench.file" : "bench.warmUp"))), 0);
        Shell dialog = commands.fillIn(shares ? "share" : "join", address);
        double heap = Desk.heap();

        AtomicLong longestStall = new AtomicLong();
        Display display = dialog.getDisplay();
        Thread watch = new Thread(() -> watch(display, longestStall), "Stall watch");
        long began = System.nanoTime();
        watch.start();
        commands.confirm(dialog);
        Figures figures = new Figures();
        figures.note("time", (System.nanoTime() - began) / 1e6);
        Desk.rest();
        watch.interrupt();
        watch.join();
        figures.note("stall", longestStall.get() / 1e6);

        if (shares) {
            Writers.awaitDocument(address);
        }
        figures.note("heap", Desk.heap() - heap);
        return figures.toJson();
    }

    /** Notes the longest time between two answers of the UI thread, which includes the collector's pauses. */
    private static void watch(Display display, AtomicLong longest) {
        while (!Thread.currentThread().isInterrupted()) {
            long asked = System.nanoTime();
            LockSupport.parkNanos(5_000_000);
            display.syncExec(() -> {});
            longest.accumulateAndGet(System.nanoTime() - asked, Math::max);
        }
    }
}
