package org.blocksmith.editing.internal;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.ReadOnlyException;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;

/** Runs slow work for an editor, and brings its result back to the editor's thread. The user is told if it is lost. */
public final class BackgroundWork {
    private static final Labels LABELS = Labels.of(BackgroundWork.class);

    private final Engine engine;
    private final Supplier<EditorWindow> window;

    /** Work that reports progress and can be cancelled. */
    @FunctionalInterface
    public interface Task<T> {
        T run(IProgressMonitor monitor) throws IOException;
    }

    BackgroundWork(Engine engine, Supplier<EditorWindow> window) {
        this.engine = engine;
        this.window = window;
    }

    /**
     * Runs the task, and then {@code done} on the editor's thread, unless the task is cancelled or the editor closed.
     */
    public <T> void run(String title, Task<T> task, Consumer<T> done) {
        engine.thread()
                .runExclusively(() -> window.get().inBackground(title, monitor -> {
                    try {
                        T result = task.run(monitor);
                        if (!monitor.isCanceled()) {
                            finish(title, () -> done.accept(result));
                        }
                    } catch (IOException e) {
                        finish(title, () -> report(title, e));
                    }
                }));
    }

    /** Runs a quick task at once, and reports its failure as that of a slow one. */
    <T> void runNow(String title, Task<T> task, Consumer<T> done) {
        try {
            done.accept(task.run(new NullProgressMonitor()));
        } catch (IOException e) {
            report(title, e);
        }
    }

    /** Tells the user something about work that has succeeded. */
    void announce(String message) {
        window.get().notifier().show(message);
    }

    private void report(String title, IOException failure) {
        window.get().notifier().error(title + ": " + InputException.cause(failure));
    }

    private void finish(String title, Runnable code) {
        engine.thread()
                .post(() -> SafeRunner.run(() -> {
                    try {
                        if (!engine.isClosed()) {
                            code.run();
                        }
                    } catch (ReadOnlyException refused) {
                        window.get().notifier().error(LABELS.get("work.readOnly", title));
                    }
                }));
    }
}
