package org.blocksmith.editing.internal;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.blocksmith.model.Selection;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;

/** A document's part of the platform's operation history, and whether it is dirty. */
final class History {
    private static final int LIMIT = 10_000;
    /** Each entry for a very long field holds a copy of it. Past this many characters in all, the oldest entries go. */
    private static final long CHARACTERS = 64_000_000;

    private static final long PAUSE_NANOS = Duration.ofSeconds(2).toNanos();

    private final Engine engine;
    private final IOperationHistory operations = OperationHistoryFactory.getOperationHistory();
    private final IUndoContext context = new UndoContext();
    private final Deque<Long> weights = new ArrayDeque<>();
    private long weight;
    private @Nullable Entry open;
    /** Stand for states of the document, by identity. */
    private Object revision = new Object();

    private Object saved = revision;

    History(Engine engine) {
        this.engine = engine;
        operations.setLimit(context, LIMIT);
    }

    IUndoContext context() {
        return context;
    }

    boolean isDirty() {
        return revision != saved;
    }

    void markSaved() {
        saved = revision;
        seal();
    }

    void markUnsaved() {
        saved = new Object();
    }

    /** Makes the next gesture an entry of its own. */
    void seal() {
        open = null;
    }

    void record(Gesture gesture, List<Step> steps, Selection before, Selection after) {
        long now = System.nanoTime();
        Entry entry = open;
        boolean joins = entry != null
                && entry.gesture == gesture
                && entry.after.equals(before)
                && now - entry.lastChange < PAUSE_NANOS;
        if (entry == null || !joins) {
            entry = new Entry(gesture, before);
        }
        steps.forEach(entry::add);
        entry.after = after;
        entry.lastChange = now;
        revision = entry.revisionAfter;
        open = gesture.joins() ? entry : null;
        if (!joins) {
            operations.add(entry);
            weigh(steps);
        }
    }

    private void weigh(List<Step> steps) {
        weights.add(steps.stream()
                .mapToLong(step -> step instanceof Step.Replace replace
                                && replace.removed().size() == 1
                                && !replace.inserted().isEmpty()
                        ? replaced(
                                replace.removed().get(0).data(),
                                replace.inserted().get(0).data())
                        : 0)
                .sum());
        weight += weights.getLast();
        boolean heavy = weight > CHARACTERS;
        while (weights.size() > LIMIT || weight > CHARACTERS && weights.size() > 1) {
            weight -= weights.remove();
        }
        if (heavy) {
            operations.setLimit(context, weights.size());
            operations.setLimit(context, LIMIT);
        }
    }

    /** The length of the strings at the top of the data that a change replaced. */
    private static long replaced(JsonObject before, JsonObject after) {
        return before.keys().stream()
                .filter(key -> before.get(key) != after.get(key))
                .mapToLong(key -> before.text(key).length())
                .sum();
    }

    boolean undo() {
        try {
            return operations.canUndo(context)
                    && operations.undo(context, null, null).isOK();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    boolean redo() {
        try {
            return operations.canRedo(context)
                    && operations.redo(context, null, null).isOK();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Tells the Undo and Redo commands to ask again whether they can run. */
    void refresh() {
        Stream.of(operations.getUndoOperation(context), operations.getRedoOperation(context))
                .filter(Objects::nonNull)
                .forEach(operations::operationChanged);
    }

    void clear() {
        operations.dispose(context, true, true, false);
        markSaved();
    }

    void dispose() {
        operations.dispose(context, true, true, true);
    }

    private final class Entry extends AbstractOperation {
        private final Gesture gesture;
        private final List<Step> steps = new ArrayList<>();
        private final Selection before;
        private final Object revisionBefore = revision;
        private final Object revisionAfter = new Object();
        private Selection after;
        private long lastChange;

        Entry(Gesture gesture, Selection before) {
            super(gesture.label());
            this.gesture = gesture;
            this.before = before;
            after = before;
            addContext(context);
        }

        /** Steps that rewrite the same blocks become one, so that typing does not keep every version of a block. */
        void add(Step step) {
            int last = steps.size() - 1;
            if (last >= 0
                    && steps.get(last) instanceof Step.Replace first
                    && step instanceof Step.Replace second
                    && first.index() == second.index()
                    && first.inserted().equals(second.removed())) {
                steps.set(last, new Step.Replace(first.index(), first.removed(), second.inserted()));
            } else {
                steps.add(step);
            }
        }

        @Override
        public boolean canUndo() {
            return !engine.isReadOnly();
        }

        @Override
        public boolean canRedo() {
            return !engine.isReadOnly();
        }

        @Override
        public IStatus execute(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            return redo(monitor, info);
        }

        @Override
        public IStatus redo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            return replay(steps, after, revisionAfter);
        }

        @Override
        public IStatus undo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            List<Step> inverse =
                    new ArrayList<>(steps.stream().map(Step::invert).toList());
            Collections.reverse(inverse);
            return replay(inverse, before, revisionBefore);
        }

        private IStatus replay(List<Step> replayed, Selection selection, Object reached) {
            seal();
            revision = reached;
            engine.replay(replayed, selection);
            return Status.OK_STATUS;
        }
    }
}
