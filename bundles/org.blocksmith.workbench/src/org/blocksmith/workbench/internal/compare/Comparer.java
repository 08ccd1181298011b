package org.blocksmith.workbench.internal.compare;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.editing.internal.state.EditorThread;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** Compares the two panes in the background, and again after each edit. Use it on the UI thread. */
final class Comparer {
    private static final int TYPING_PAUSE_MILLIS = 200;

    /** After this time the user is told that the marks are out of date. */
    private static final int PATIENCE_MILLIS = 600;

    /** A key that is held down must not go on acting long after it is let go. */
    private static final int MOST_WAITING = 3;

    private final Pane before;
    private final Pane after;
    private final Runnable renewed;
    private final Runnable noteSlow;
    private final Display display;
    private final Job job;
    private final Deque<Consumer<Differences>> waiting = new ArrayDeque<>();
    private volatile Optional<Request> request = Optional.empty();
    private Optional<Differences> latest = Optional.empty();
    private boolean failed;
    private boolean late;

    /** The trees to compare. A request is known by its identity. */
    private record Request(BlockTree before, BlockTree after, ConfiguredTools tools) {}

    /**
     * @param renewed is called when the panes have new marks, or the comparison has failed
     * @param slow is called when a comparison has become {@linkplain #isLate late}
     */
    Comparer(Pane before, Pane after, Optional<Document> ancestor, Runnable renewed, Runnable slow) {
        this.before = before;
        this.after = after;
        this.renewed = renewed;
        display = after.editor().getDisplay();
        noteSlow = () -> {
            late = true;
            slow.run();
        };
        EditorThread thread = after.engine().thread();
        job = Job.createSystem("Compare documents", (ICoreRunnable) monitor -> request.ifPresent(asked -> {
            Optional<Differences> found = compare(asked, ancestor);
            thread.post(() -> deliver(asked, found));
        }));
    }

    private static Optional<Differences> compare(Request asked, Optional<Document> ancestor) {
        try {
            return Optional.of(new Differences(
                    asked.before(),
                    asked.after(),
                    ancestor.map(document -> BlockTree.unfold(document, asked.tools())),
                    asked.tools()));
        } catch (RuntimeException e) {
            ILog.of(Comparer.class).error("Cannot compare the documents", e);
            return Optional.empty();
        }
    }

    private static BlockTree treeOf(Pane pane) {
        BlockTree tree = pane.engine().tree();
        return pane.isBlank() ? BlockTree.of(tree.document(), List.of()) : tree;
    }

    /** The last result, which may be older than an edit. */
    Optional<Differences> latest() {
        return latest;
    }

    boolean isCurrent() {
        return request.isEmpty() && latest.isPresent();
    }

    /** Whether the last result has been out of date for so long that the user would wonder. */
    boolean isLate() {
        return late;
    }

    boolean hasFailed() {
        return failed;
    }

    void start() {
        request = Optional.of(
                new Request(treeOf(before), treeOf(after), after.engine().tools()));
        schedule(0);
    }

    private void schedule(int delay) {
        job.cancel();
        job.schedule(delay);
        display.timerExec(delay + PATIENCE_MILLIS, noteSlow);
    }

    /** Is told of each change of a pane, right after its page. */
    void follow(Pane pane, StateChange change) {
        if (change.cause() == StateChange.Cause.RENDER) {
            latest = Optional.empty();
            before.setMarks(Optional.empty());
            after.setMarks(Optional.empty());
            start();
        } else if (change.changesDocument() || change.cause() == StateChange.Cause.SETUP) {
            pane.setMarks(pane.latestMarks().map(marks -> marks.after(change)));
            request = Optional.of(
                    new Request(treeOf(before), treeOf(after), after.engine().tools()));
            boolean typing = change.cause() == StateChange.Cause.EDIT
                    || change.cause() == StateChange.Cause.REMOTE && waiting.isEmpty();
            schedule(typing ? TYPING_PAUSE_MILLIS : 0);
        }
    }

    /** Runs the action with a comparison of what the panes hold, at once if there is one. */
    void whenCurrent(Consumer<Differences> action) {
        if (waiting.size() < MOST_WAITING) {
            waiting.add(action);
            serve();
        }
    }

    /** The same for the end of an action that has begun, which comes before all that wait. */
    void resumeWhenCurrent(Consumer<Differences> action) {
        waiting.addFirst(action);
        serve();
    }

    /** Drops the actions that wait, since the user has gone on to something else. */
    void forgetWaiting() {
        waiting.clear();
    }

    private void serve() {
        while (isCurrent() && !waiting.isEmpty()) {
            waiting.remove().accept(latest.orElseThrow());
        }
        if (request.isPresent()) {
            job.wakeUp();
        }
    }

    private void deliver(Request asked, Optional<Differences> found) {
        if (request.filter(wanted -> wanted == asked).isEmpty()) {
            return;
        }
        request = Optional.empty();
        display.timerExec(-1, noteSlow);
        late = false;
        latest = found;
        failed = found.isEmpty();
        for (Pane pane : List.of(before, after)) {
            pane.setMarks(found.map(
                    known -> new PaneMarks(known, pane.version(), pane.engine().tree(), Mapping.IDENTITY)));
        }
        renewed.run();
        if (!waiting.isEmpty()) {
            serve();
        }
    }

    void dispose() {
        request = Optional.empty();
        latest = Optional.empty();
        display.timerExec(-1, noteSlow);
        job.cancel();
    }
}
