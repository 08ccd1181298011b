package org.blocksmith.core.internal.viewport;

import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Caret;

/** Blinks the painted caret, and keeps the system's caret with it, where input methods and magnifiers look for it. */
public final class CaretBlink {
    private static final int MILLIS = 530;

    private final Canvas page;
    private final Runnable redrawCaret;
    private final Caret system;
    private final Runnable tick = this::tick;
    private boolean on;

    public CaretBlink(Canvas page, Runnable redrawCaret) {
        this.page = page;
        this.redrawCaret = redrawCaret;
        system = new Caret(page, SWT.NONE);
        // The system's caret is hidden under the frames. On GTK its blinking would repaint the page for nothing.
        system.setVisible(!Util.isGtk());
        page.addListener(SWT.Dispose, event -> page.getDisplay().timerExec(-1, tick));
    }

    boolean isOn() {
        return on;
    }

    /** Shows the caret, if the page has the focus, and lets a whole period pass before it blinks. */
    public void restart() {
        on = page.isFocusControl();
        page.getDisplay().timerExec(on ? MILLIS : -1, tick);
    }

    /** Moves the system's caret to where the painted one is on the page. */
    public void placeAt(Rectangle caret) {
        system.setBounds(caret.x, caret.y, 1, caret.height);
    }

    private void tick() {
        // On GTK the page still seems to have the focus while it hears that a control on it has taken that.
        boolean focused = page.isFocusControl();
        on = !on && focused;
        redrawCaret.run();
        page.getDisplay().timerExec(focused ? MILLIS : -1, tick);
    }
}
