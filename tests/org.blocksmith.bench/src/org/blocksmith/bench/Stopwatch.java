package org.blocksmith.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/**
 * Times from an input event to the finished paint that follows it: after the frame's painting, once the X server has
 * answered a round trip. Keys and the wheel count from the server's own time stamp, which is on the same clock as ours.
 */
final class Stopwatch {
    private static final int PATIENCE_SECONDS = 120;

    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final BlockingQueue<Double> laps = new LinkedBlockingQueue<>();
    /** When the events happened that wait for a paint. Keys that come during a stall share the paint after it. */
    private final List<Long> waiting = new ArrayList<>();

    private long lastKey;

    Stopwatch() {
        display.syncExec(() -> {
            display.addFilter(SWT.MouseWheel, event -> {
                waiting.clear(); // at the document's start, the wheel causes no paint
                start(timeOf(event.time));
            });
            display.addFilter(SWT.Selection, event -> {
                if (event.widget instanceof ScrollBar && waiting.isEmpty()) {
                    start(System.nanoTime());
                }
            });
            display.addFilter(SWT.Paint, event -> painted(event.widget));
        });
    }

    /** The workbench takes bound keys before any filter of ours, so a key is noticed by the change that it causes. */
    void watchKeys(BlockEditor control) {
        control.editor().onStateChange(() -> {
            long key = timeOfInput(control);
            if (key != lastKey) {
                lastKey = key;
                start(key);
            }
        });
    }

    /** When the X server got the input that is being handled. */
    static long timeOfInput(Widget widget) {
        Event probe = new Event();
        widget.notifyListeners(SWT.None, probe); // SWT fills in the time of the input event that it is handling
        return timeOf(probe.time);
    }

    private static long timeOf(int serverMillis) {
        long millis = System.nanoTime() / 1_000_000;
        return (millis - ((int) millis - serverMillis)) * 1_000_000;
    }

    void start(long nanos) {
        waiting.add(nanos);
    }

    private void painted(Widget widget) {
        if (!waiting.isEmpty() && widget instanceof BlockFrame) {
            List<Long> starts = List.copyOf(waiting);
            waiting.clear();
            display.asyncExec(() -> {
                display.getCursorLocation();
                long now = System.nanoTime();
                starts.forEach(start -> laps.add((now - start) / 1e6));
            });
        }
    }

    /** Forgets the laps so far. */
    void reset() {
        waiting.clear();
        laps.clear();
    }

    double next() throws InterruptedException {
        return Objects.requireNonNull(laps.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "nothing was painted");
    }

    /** All laps so far; at least one. */
    List<Double> drain() throws InterruptedException {
        List<Double> all = new ArrayList<>(List.of(next()));
        laps.drainTo(all);
        return all;
    }
}
