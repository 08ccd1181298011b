package org.blocksmith.workbench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.blocksmith.editing.internal.DocumentSummary;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Step;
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
    private volatile DocumentSummary summary = DocumentSummary.EMPTY;

    /** The newest version, and the steps that lead to it from that of the last pass. Both are guarded by this object. */
    private BlockTree tree;

    private final List<Step> steps = new ArrayList<>();

    /** Whether no steps lead there, because another document is shown or the tools have changed. */
    private boolean startsOver = true;

    SummaryUpdater(Engine engine) {
        this.engine = engine;
        tree = engine.tree();
        job.setPriority(Job.DECORATE);
        job.schedule(DELAY_MILLIS);
        engine.changes().listen(change -> {
            if (change.changesDocument() || change.cause() == StateChange.Cause.SETUP) {
                note(change);
                job.schedule(DELAY_MILLIS);
                // The pass waits for a pause in typing, since it repaints the status line, which would delay the next
                // key. Among several writers, the pause may never come.
                if (change.cause() != StateChange.Cause.REMOTE) {
                    job.wakeUp(DELAY_MILLIS);
                }
            }
        });
    }

    private synchronized void note(StateChange change) {
        tree = change.after().tree();
        steps.addAll(change.steps());
        startsOver |= !change.isEdit();
    }

    private synchronized Function<IProgressMonitor, DocumentSummary> takeChanges() {
        BlockTree newest = tree;
        List<Step> taken = List.copyOf(steps);
        boolean all = startsOver;
        steps.clear();
        startsOver = false;
        return monitor -> all
                ? DocumentSummary.of(newest, engine.tools(), monitor)
                : summary.after(taken, newest, engine.tools(), monitor);
    }

    private void run(@Nullable IProgressMonitor monitor) {
        boolean done = false;
        try {
            summary = takeChanges().apply(Objects.requireNonNull(monitor));
            done = true;
        } finally {
            synchronized (this) {
                // The steps of a pass that was cancelled are lost.
                startsOver |= !done;
            }
        }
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
