package org.blocksmith.core.internal.viewport;

import java.util.Optional;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.tools.DocumentContents;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.LinkTargets;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/**
 * The document's contents for the views that have asked for them. A short document is read at once. A long one is read by a job after a
 * pause in typing, and until then the views see its earlier contents.
 */
public final class LiveContents {
    private static final int SHORT_DOCUMENT = 2000;
    private static final int PAUSE_MILLIS = 300;

    private final Engine engine;
    private final Runnable renewed;
    private final Job job = Job.createSystem("Read the document's headings", (ICoreRunnable) monitor -> read());
    private volatile Optional<LinkTargets> known = Optional.empty();
    private volatile Optional<BlockTree> wanted = Optional.empty();

    /** The runnable is called on the UI thread when a job has brought new contents. */
    public LiveContents(Engine engine, Runnable renewed) {
        this.engine = engine;
        this.renewed = renewed;
    }

    DocumentContents get() {
        catchUp();
        return known.orElseGet(() -> LinkTargets.none(engine.tree()));
    }

    /** What was read last, which may be of an earlier version. */
    public Optional<LinkTargets> recent() {
        return known;
    }

    /** Brings the contents up to date, or starts to. Returns true if they are. */
    boolean catchUp() {
        BlockTree tree = engine.tree();
        if (known.filter(targets -> targets.tree() == tree).isPresent()) {
            return true;
        }
        if (tree.document().size() <= SHORT_DOCUMENT) {
            wanted = Optional.empty();
            known = Optional.of(update(tree));
            return true;
        }
        if (wanted.filter(asked -> asked == tree).isEmpty()) {
            wanted = Optional.of(tree);
            int delay = known.isEmpty() ? 0 : PAUSE_MILLIS + tree.document().size() / 100;
            job.schedule(delay);
            // Among several writers, the pause may never come.
            if (!engine.isShared()) {
                job.wakeUp(delay);
            }
        }
        return false;
    }

    private LinkTargets update(BlockTree tree) {
        return known.orElseGet(() -> LinkTargets.none(tree)).update(tree, engine.tools());
    }

    private void read() {
        wanted.map(this::update)
                .ifPresent(targets -> engine.thread().post(() -> {
                    if (wanted.isPresent()) {
                        known = Optional.of(targets);
                        renewed.run();
                    }
                }));
    }

    /** Drops what was read, because another document is shown or the tools have changed. */
    public void forget() {
        job.cancel();
        known = Optional.empty();
        wanted = Optional.empty();
    }
}
