package org.blocksmith.workbench.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Widget;

/**
 * Sets the number of rows in a virtual table. GTK takes time for each row that comes or goes, so a long list is filled or emptied in
 * portions, between which the window takes keys and paints.
 */
final class VirtualRows {
    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(8);
    private static final int PORTION = 200;

    /** A timer, unlike code that is merely queued, lets the system's own idle work go first. */
    private static final int PAUSE_MILLIS = 4;

    private final Table table;
    private final Runnable filled;
    private final Runnable turn = this::turn;
    private int wanted;

    /** The runnable is called whenever the table has reached a new number of rows, also one on the way. */
    VirtualRows(Table table, Runnable filled) {
        this.table = table;
        this.filled = filled;
        table.addListener(SWT.Dispose, event -> table.getDisplay().timerExec(-1, turn));
    }

    /** Has the table ask again for the text of its rows. Until it has this many, it may ask for rows beyond them. */
    void show(int count) {
        wanted = count;
        table.clearAll();
        if (table.getItemCount() == 0 && count > PORTION) {
            // The view is probably just being opened, which holds the UI thread long enough by itself.
            table.getDisplay().asyncExec(turn);
        } else {
            turn();
        }
    }

    private void turn() {
        if (table.isDisposed()) {
            return;
        }
        long end = System.nanoTime() + TURN_NANOS;
        int count = table.getItemCount();
        while (count != wanted && System.nanoTime() - end < 0) {
            count += Math.max(-PORTION, Math.min(PORTION, wanted - count));
            setCount(count);
        }
        table.getDisplay().timerExec(count == wanted ? -1 : PAUSE_MILLIS, turn);
        filled.run();
    }

    /** While GTK removes a row, SWT may make its item anew and then lose it. The next change of theme would fail on that item. */
    private void setCount(int count) {
        List<Widget> made = new ArrayList<>();
        Listener note = event -> made.add(event.item);
        table.addListener(SWT.SetData, note);
        table.setItemCount(count);
        table.removeListener(SWT.SetData, note);
        made.stream()
                .filter(item -> !item.isDisposed() && table.indexOf((TableItem) item) < 0)
                .forEach(Widget::dispose);
    }
}
