package org.blocksmith.core.internal.page;

import org.blocksmith.model.TextSelection;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Caret;

/** Blinks the painted caret, and keeps the system's caret with it, where input methods and magnifiers look for it. */
final class CaretBlink {
    private static final int MILLIS = 530;

    private final Page page;
    private final Caret system;
    private final Runnable tick = this::tick;
    private boolean on;

    CaretBlink(Page page) {
        this.page = page;
        system = new Caret(page, SWT.NONE);
        // It lies under the frames. On GTK its blinking would repaint the page for nothing.
        system.setVisible(!Util.isGtk());
        page.addListener(SWT.Dispose, event -> page.getDisplay().timerExec(-1, tick));
    }

    boolean isOn() {
        return on;
    }

    void restart() {
        on = page.isFocusControl();
        page.getDisplay().timerExec(on ? MILLIS : -1, tick);
        place();
    }

    void place() {
        page.engine()
                .state()
                .text()
                .flatMap(text -> page.viewport().caretBounds(text.head()))
                .ifPresent(caret -> system.setBounds(caret.x, caret.y, 1, caret.height));
    }

    private void tick() {
        on = !on;
        page.engine()
                .state()
                .text()
                .filter(TextSelection::isCaret)
                .flatMap(text -> page.viewport().shown(text.currentBlock()))
                .ifPresent(BlockFrame::redraw);
        page.getDisplay().timerExec(MILLIS, tick);
    }
}
