package org.blocksmith.core.internal.page;

import org.blocksmith.editing.internal.state.EditorThread;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** The thread of an editor in a window. Code that is posted to it is dropped once the editor's control is disposed. */
final class UiThread implements EditorThread {
    private static final long PATIENCE_MILLIS = 300;

    private final Control control;
    private final Display display;

    UiThread(Control control) {
        this.control = control;
        display = control.getDisplay();
    }

    @Override
    public void runExclusively(Runnable change) {
        if (Display.getCurrent() != display) {
            throw new IllegalStateException("An editor in a window can be changed only on the UI thread, not on "
                    + Thread.currentThread().getName());
        }
        change.run();
    }

    @Override
    public void post(Runnable code) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!control.isDisposed()) {
                    code.run();
                }
            });
        }
    }

    @Override
    public void afterPause(int millis, Runnable code) {
        display.timerExec(millis, code);
    }

    @Override
    public long patienceMillis() {
        return PATIENCE_MILLIS;
    }
}
