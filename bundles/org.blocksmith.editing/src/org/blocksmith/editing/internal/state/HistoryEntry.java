package org.blocksmith.editing.internal.state;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Selection;
import org.blocksmith.model.Step;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;

/** One undo step in the platform's operation history: a gesture, or a run of typing. */
final class HistoryEntry extends AbstractOperation {
    private static final long PAUSE_NANOS = Duration.ofSeconds(2).toNanos();

    private final History history;
    private final int number;
    private final Gesture gesture;
    private final List<Step> steps = new ArrayList<>();
    private final Selection before;
    private final History.Revision revisionBefore;
    private final History.Revision revisionAfter = new History.Revision();
    private Mapping mapping = Mapping.IDENTITY;
    private Selection after;
    private long lastChange;
    private long size;
    private long sizeOfLastStep;

    HistoryEntry(History history, int number, Gesture gesture, Selection before, History.Revision revisionBefore) {
        super(gesture.label());
        this.history = history;
        this.number = number;
        this.gesture = gesture;
        this.before = before;
        this.revisionBefore = revisionBefore;
        after = before;
        addContext(history.context());
    }

    int number() {
        return number;
    }

    /** Somebody else's change has taken the selection along, which is no reason to end a run of typing. */
    void selectionShifted(Selection from, Selection to) {
        after = after.equals(from) ? to : after;
    }

    /** Whether a gesture goes on where this entry ended, soon enough to be undone with it. */
    boolean isContinuedBy(Gesture next, Selection selection) {
        return gesture == next && after.equals(selection) && System.nanoTime() - lastChange < PAUSE_NANOS;
    }

    History.Transition extend(List<Step> more, Mapping moreMapping, Selection selection) {
        History.Transition transition = new History.Transition(revisionBefore, mapping, revisionAfter);
        more.forEach(this::add);
        mapping = mapping == Mapping.IDENTITY ? moreMapping : mapping.then(moreMapping);
        after = selection;
        lastChange = System.nanoTime();
        return transition;
    }

    /** Steps that rewrite the same blocks become one, so that typing does not keep every version of a block. */
    private void add(Step step) {
        int last = steps.size() - 1;
        if (last >= 0
                && steps.get(last) instanceof Step.Replace first
                && step instanceof Step.Replace second
                && first.index() == second.index()
                && first.inserted().equals(second.removed())) {
            steps.set(last, new Step.Replace(first.index(), first.removed(), second.inserted()));
            size -= sizeOfLastStep;
        } else {
            steps.add(step);
        }
        sizeOfLastStep = RetainedSize.of(steps.get(steps.size() - 1));
        size += sizeOfLastStep;
    }

    /** The memory that the entry holds on to, in characters. */
    long size() {
        return size + 2L * RetainedSize.OBJECT * mapping.stretches().size();
    }

    @Override
    public boolean canUndo() {
        return history.canReplay();
    }

    @Override
    public boolean canRedo() {
        return history.canReplay();
    }

    @Override
    public IStatus execute(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
        return redo(monitor, info);
    }

    @Override
    public IStatus redo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
        history.replay(
                new History.Replay(StateChange.Cause.REDO, number, List.copyOf(steps), mapping, after), revisionAfter);
        return Status.OK_STATUS;
    }

    @Override
    public IStatus undo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
        List<Step> inverse = new ArrayList<>(steps.stream().map(Step::invert).toList());
        Collections.reverse(inverse);
        history.replay(
                new History.Replay(StateChange.Cause.UNDO, number, inverse, mapping.invert(), before), revisionBefore);
        return Status.OK_STATUS;
    }

    @Override
    public void dispose() {
        history.dropped(this);
    }
}
