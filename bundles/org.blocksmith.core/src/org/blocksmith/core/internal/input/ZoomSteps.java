package org.blocksmith.core.internal.input;

import java.util.OptionalInt;

/**
 * Turns wheel events into steps of the zoom. A notch of a wheel is one event and makes one step. A trackpad sends dozens of
 * small events a second, and goes on after the fingers have left it, so such a stream makes only a few steps a second.
 */
public final class ZoomSteps {
    /** Events that are closer together than this belong to one stream. */
    private static final int STREAM_GAP_MILLIS = 60;

    private static final int STEP_MILLIS = 250;
    private static final int LINES_PER_STEP = 6;

    private OptionalInt lastEvent = OptionalInt.empty();
    private int lastStep;
    private int lines;

    /** Takes an event's count of lines and its time, and returns 1 to zoom in, -1 to zoom out, or 0. */
    public int take(int count, int time) {
        if (count == 0) {
            return 0;
        }
        boolean begins = lastEvent.isEmpty() || time - lastEvent.getAsInt() >= STREAM_GAP_MILLIS;
        lastEvent = OptionalInt.of(time);
        lines += count;
        if (!begins && (time - lastStep < STEP_MILLIS || Math.abs(lines) < LINES_PER_STEP)) {
            return 0;
        }
        int direction = Integer.signum(begins ? count : lines);
        lines = 0;
        lastStep = time;
        return direction;
    }
}
