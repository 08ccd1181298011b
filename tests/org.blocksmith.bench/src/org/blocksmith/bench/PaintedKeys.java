package org.blocksmith.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/**
 * Notes when each character that a paragraph gains is on the screen, whoever has typed it. That is after the paint of its frame, once
 * the X server has answered a round trip.
 */
final class PaintedKeys {
    private final Page page;
    private final int block;
    private final List<Long> times = new ArrayList<>();
    private final Listener listener = this::painted;
    private int length;

    /** Call it on the UI thread. */
    PaintedKeys(DocumentEditor part, int block) {
        this.block = block;
        page = RoomCommands.page(part);
        length = part.engine().content(block).text(0).length();
        page.getDisplay().addFilter(SWT.Paint, listener);
    }

    private void painted(Event event) {
        if (event.widget instanceof BlockFrame frame
                && page.viewport().shown(block).orElse(null) == frame) {
            int gained = frame.content().text(0).length() - length;
            length += gained;
            if (gained > 0) {
                event.display.asyncExec(() -> {
                    event.display.getCursorLocation();
                    times.addAll(Collections.nCopies(gained, System.nanoTime()));
                });
            }
        }
    }

    /** Waits until the keys that were typed at these times are painted, and gives the delay of each in milliseconds. */
    List<Double> delaysOf(List<Long> typed) throws TimeoutException {
        Desk.await("the paint of " + typed.size() + " keys", () -> times.size() >= typed.size());
        page.getDisplay().syncExec(() -> page.getDisplay().removeFilter(SWT.Paint, listener));
        return IntStream.range(0, typed.size())
                .mapToObj(key -> (times.get(key) - typed.get(key)) / 1e6)
                .toList();
    }
}
