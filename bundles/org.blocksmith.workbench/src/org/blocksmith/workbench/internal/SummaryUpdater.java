package org.blocksmith.workbench.internal;

import java.util.Objects;
import org.blocksmith.editing.internal.DocumentSummary;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.tools.api.Events;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/** Keeps a summary of an editor's document up to date in the background, for the status line and the views. */
public final class SummaryUpdater {
    private static final int DELAY_MILLIS = 300;

    private final Engine engine;
    private final Job job = Job.createSystem("Summarize the document", (ICoreRunnable) this::run);
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private volatile BlockTree tree;
    private volatile boolean toolsChanged;
    private volatile DocumentSummary summary = DocumentSummary.EMPTY;

    SummaryUpdater(Engine engine) {
        this.engine = engine;
        tree = engine.tree();
        job.setPriority(Job.DECORATE);
        job.schedule(DELAY_MILLIS);
        engine.changes().listen(change -> {
            toolsChanged |= change.cause() == StateChange.Cause.SETUP;
            if (toolsChanged || tree != engine.tree()) {
                tree = engine.tree();
                // The pass waits for a pause in typing, since it repaints the status line, which would delay the next
                // key. A longer document takes longer, so it waits for a longer pause.
                int delay = DELAY_MILLIS + tree.document().size() / 100;
                job.schedule(delay);
                // Among several writers, the pause may never come.
                if (change.cause() != StateChange.Cause.REMOTE) {
                    job.wakeUp(delay);
                }
            }
        });
    }

    private void run(@Nullable IProgressMonitor monitor) {
        DocumentSummary base = toolsChanged ? DocumentSummary.EMPTY : summary;
        toolsChanged = false;
        summary = base.update(tree, engine.tools(), Objects.requireNonNull(monitor));
        engine.thread().post(() -> listeners.forEach(Runnable::run));
    }

    public DocumentSummary summary() {
        return summary;
    }

    /** Calls the listener on the UI thread, now and after each pass. */
    public Events.Subscription listen(Runnable listener) {
        listeners.add(listener);
        listener.run();
        return () -> listeners.remove(listener);
    }

    void dispose() {
        listeners.clear();
        job.cancel();
    }
}
