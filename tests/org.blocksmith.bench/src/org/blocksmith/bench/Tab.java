package org.blocksmith.bench;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.editing.Editor;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.workbench.Documents;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The one editor tab that is being measured, seen through the public API. Use it outside the UI thread, unless a method says otherwise. */
final class Tab {
    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final IWorkbenchPage window =
            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    private final Stopwatch stopwatch = new Stopwatch();
    private IEditorPart part;
    private long openedAt;

    Stopwatch stopwatch() {
        return stopwatch;
    }

    IWorkbenchPage window() {
        return window;
    }

    IEditorPart part() {
        return part;
    }

    BlockEditor control() {
        return part.getAdapter(BlockEditor.class);
    }

    /** For the UI thread. */
    Editor editor() {
        return control().editor();
    }

    /** When the last opening began, on the clock of {@link System#nanoTime}. */
    long openedAt() {
        return openedAt;
    }

    void close() {
        part = null;
        display.syncExec(() -> window.closeAllEditors(false));
    }

    /** Opens the file in the place of the present one, and gives the time until its first paint. */
    double open(Path file) throws Exception {
        close();
        rest();
        part = display.syncCall(() -> {
            openedAt = System.nanoTime();
            stopwatch.start(openedAt);
            return Documents.open(window, file);
        });
        return stopwatch.next();
    }

    void rest() {
        Desk.rest();
        display.syncExec(stopwatch::reset);
    }

    void putCaret(Position position) {
        display.syncExec(() -> {
            editor().selection().set(TextSelection.caret(position));
            if (!editor().caret().position().equals(Optional.of(position))) {
                throw new IllegalStateException("The document has no text at " + position);
            }
        });
    }

    /** Runs the code on the UI thread, and gives the time that it took. */
    double time(Runnable code) {
        return display.syncCall(() -> {
            long began = System.nanoTime();
            code.run();
            return (System.nanoTime() - began) / 1e6;
        });
    }

    /** All controls of the window. For the UI thread. */
    Stream<Control> controls() {
        return Controls.under(window.getWorkbenchWindow().getShell());
    }
}
