package org.blocksmith.editing.internal.find;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.State;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Step;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A search that stays open in an editor. A job goes over a snapshot, so no pattern and no document can stall the editor's thread. It
 * begins at the selection, and hands its first matches over at once. After an edit, only the changed blocks are searched again. Use it on
 * the editor's thread.
 */
public final class RunningSearch {
    /** A search that takes longer than this tells how far it has come, and then again at this interval. */
    private static final long REPORT_NANOS = TimeUnit.MILLISECONDS.toNanos(120);

    /** Changed blocks that were searched in less time than this may next be searched on the editor's thread. */
    private static final long QUICK_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private static final int FEW_BLOCKS = 100;

    private final Engine engine;
    private final Search search;
    private final String replacement;
    private final Runnable listener;

    /** The steps since the snapshot that the job searches, or else since the findings. */
    private final List<Step> missed = new ArrayList<>();

    /** The document as the last of these steps has left it. */
    private Document latest;

    private Optional<Findings> findings = Optional.empty();
    private boolean onlyOthersEdited;
    private Optional<String> problem = Optional.empty();
    private boolean slow;
    private @Nullable Job running;

    /** Work that a job does. The consumer passes code to the editor's thread, where it runs unless the job was replaced meanwhile. */
    private interface Pass {
        Findings run(Findings.BlockSearch blocks, Consumer<Runnable> deliver) throws InputException;
    }

    /** Starts the search. The listener is called on the editor's thread whenever more is known. */
    public RunningSearch(Engine engine, Search search, String replacement, Runnable listener) {
        this.engine = engine;
        this.search = search;
        this.replacement = replacement;
        this.listener = listener;
        latest = engine.document();
        searchAll(engine.state());
    }

    /** What is known of the editor's present document. It is empty until the first news, and for a moment after each edit. */
    public Optional<Findings> findings() {
        return findings.filter(found -> found.areOf(engine.document()));
    }

    /** Whether the search has gone on for so long that the user should be told how far it has come. */
    public boolean isSlow() {
        return slow;
    }

    /** Why the search has failed, if it has. It then has no matches. */
    public Optional<String> problem() {
        return problem;
    }

    /** Must be told of each change of the editor. */
    public void follow(StateChange change) {
        latest = change.after().document();
        if (change.isEdit() && !change.steps().isEmpty() && problem.isEmpty()) {
            onlyOthersEdited &= change.cause() == StateChange.Cause.REMOTE;
            missed.addAll(change.steps());
            if (running == null) {
                searchChanged();
            }
        } else if (change.changesDocument() || change.cause() == StateChange.Cause.SETUP) {
            searchAll(change.after());
        }
    }

    public void stop() {
        Job job = running;
        running = null;
        if (job != null) {
            job.cancel();
        }
    }

    private void searchAll(State state) {
        findings = Optional.empty();
        problem = Optional.empty();
        slow = false;
        schedule(false, (blocks, deliver) -> {
            long[] reported = {System.nanoTime()};
            BooleanSupplier due = () -> {
                boolean now = System.nanoTime() - reported[0] > REPORT_NANOS;
                if (now) {
                    reported[0] = System.nanoTime();
                    deliver.accept(() -> slow = true);
                }
                return now;
            };
            return Findings.of(
                    state.document(),
                    state.selection().firstBlock(),
                    blocks,
                    due,
                    part -> deliver.accept(() -> show(part)));
        });
    }

    private void searchChanged() {
        Document document = latest;
        Findings earlier = findings.orElseThrow();
        List<Step> steps = List.copyOf(missed);
        schedule(true, (blocks, deliver) -> earlier.after(steps, document, blocks));
    }

    private void schedule(boolean followsEdit, Pass pass) {
        stop();
        missed.clear();
        onlyOthersEdited = true;
        Job job = Job.createSystem("Find", (ICoreRunnable) monitor -> {
            Job self = Job.getJobManager().currentJob();
            Consumer<Runnable> deliver = news -> engine.thread().post(() -> {
                if (running == self) {
                    news.run();
                }
            });
            long began = System.nanoTime();
            try {
                Findings all = pass.run(blockSearch(Objects.requireNonNull(monitor)), deliver);
                boolean quick = followsEdit && System.nanoTime() - began < QUICK_NANOS;
                deliver.accept(() -> finish(all, quick));
            } catch (InputException e) {
                deliver.accept(() -> fail(e));
            }
        });
        job.setPriority(Job.INTERACTIVE);
        running = job;
        job.schedule();
    }

    private Findings.BlockSearch blockSearch(IProgressMonitor monitor) {
        return (document, index) -> {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            return search.findInBlock(document, index, engine.tools(), replacement, monitor);
        };
    }

    private void show(Findings found) {
        findings = Optional.of(found);
        listener.run();
    }

    private void finish(Findings all, boolean quick) {
        running = null;
        findings = Optional.of(all);
        if (missed.isEmpty()) {
            show(all);
        } else if (quick && onlyOthersEdited && isTyping(missed)) {
            catchUp(all);
        } else {
            searchChanged();
        }
    }

    /** Whether the steps have brought only a few blocks. */
    private static boolean isTyping(List<Step> steps) {
        return steps.stream()
                        .mapToLong(step -> step instanceof Step.Replace replace
                                ? replace.inserted().size()
                                : ((Step.Move) step).count())
                        .sum()
                <= FEW_BLOCKS;
    }

    /** Among several writers, every job may be overtaken by another key. So the last few changes are searched right here. */
    private void catchUp(Findings earlier) {
        try {
            Findings now = earlier.after(missed, latest, blockSearch(new NullProgressMonitor()));
            missed.clear();
            show(now);
        } catch (InputException e) {
            fail(e);
        }
    }

    private void fail(InputException cause) {
        running = null;
        missed.clear();
        problem = Optional.of(String.valueOf(cause.getMessage()));
        show(Findings.none(latest));
    }
}
