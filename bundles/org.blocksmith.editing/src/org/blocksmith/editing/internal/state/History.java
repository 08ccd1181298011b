package org.blocksmith.editing.internal.state;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Selection;
import org.blocksmith.model.Step;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.jdt.annotation.Nullable;

/** A document's part of the platform's operation history. It also knows whether the document is dirty. */
final class History {
    private static final int ENTRIES = 10_000;

    /** Past this much memory, counted in characters, the oldest entries are dropped. The newest always stays. */
    private static final long CHARACTERS = 64_000_000;

    private final Player player;
    private final ChangeDelivery delivery;
    private final IOperationHistory operations = OperationHistoryFactory.getOperationHistory();
    private final IOperationHistoryListener holdDuringReplay = this::holdDuringReplay;
    private final IUndoContext context = new UndoContext();
    private long size;
    private boolean holding;
    private boolean shared;
    private int newestNumber;

    /** The newest entry, for as long as more typing may join it. */
    private @Nullable HistoryEntry open;

    private Revision revision = new Revision();
    private Revision saved = revision;

    /**
     * Names one version of the document that undo and redo can return to. Each entry makes a new one, so comparing two
     * of them tells whether the document is the saved one, without comparing any blocks.
     */
    static final class Revision {}

    /**
     * How a commit moves through the history.
     *
     * @param left the revision that undo, or after an undo redo, would go back to
     * @param sinceLeft what earlier commits have changed since that revision, as the earlier keys of a run of typing
     *     have
     */
    record Transition(Revision left, Mapping sinceLeft, Revision reached) {}

    /** What undo or redo does to the editor. */
    record Replay(StateChange.Cause cause, int number, List<Step> steps, Mapping mapping, Selection selection) {}

    /** The editor that undo and redo act on. */
    interface Player {
        boolean canReplay();

        /** Commits the replay. The supplier moves the history along, and is called once the steps are known to fit. */
        void replay(Replay replay, Supplier<Transition> transition);
    }

    History(Player player, ChangeDelivery delivery) {
        this.player = player;
        this.delivery = delivery;
        operations.setLimit(context, ENTRIES);
        operations.addOperationHistoryListener(holdDuringReplay);
    }

    /**
     * The platform moves an entry between its undo and redo lists only after it has run the entry. A listener that
     * edited before that would put its own entry into the wrong place, so listeners wait.
     */
    private void holdDuringReplay(OperationHistoryEvent event) {
        if (!(event.getOperation() instanceof HistoryEntry entry) || !entry.hasContext(context)) {
            return;
        }
        int type = event.getEventType();
        if (!holding && (type == OperationHistoryEvent.ABOUT_TO_UNDO || type == OperationHistoryEvent.ABOUT_TO_REDO)) {
            holding = true;
            delivery.hold();
        } else if (holding
                && (type == OperationHistoryEvent.UNDONE
                        || type == OperationHistoryEvent.REDONE
                        || type == OperationHistoryEvent.OPERATION_NOT_OK)) {
            holding = false;
            delivery.release();
        }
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

    /** Ends the present revision, so that no further typing joins it. The result marks it as the saved one. */
    Runnable beginSave() {
        Revision written = revision;
        seal();
        return () -> saved = written;
    }

    void markUnsaved() {
        saved = new Revision();
    }

    /** Makes the next gesture an entry of its own. */
    void seal() {
        open = null;
    }

    Transition record(Gesture gesture, List<Step> steps, Mapping mapping, Selection before, Selection after) {
        HistoryEntry entry = open;
        boolean joins = entry != null && entry.isContinuedBy(gesture, before);
        if (entry == null || !joins) {
            entry = new HistoryEntry(this, ++newestNumber, gesture, before, revision);
        }
        size -= joins ? entry.size() : 0;
        Transition extended = entry.extend(shared ? List.of() : steps, shared ? Mapping.IDENTITY : mapping, after);
        Transition transition = shared ? advance() : extended;
        size += entry.size();
        revision = transition.reached();
        open = gesture.joins() ? entry : null;
        if (!joins) {
            operations.add(entry);
        }
        dropOldest();
        return transition;
    }

    /** The number of the entry that was last recorded in. */
    int newestNumber() {
        return newestNumber;
    }

    /** Drops all entries, since those of a shared document and those of any other do not fit together. See {@link Sharing}. */
    void setShared(boolean on) {
        shared = on;
        operations.dispose(context, true, true, false);
    }

    /** Notes a change that somebody else has made, and that has taken the selection from one place to another. */
    Transition received(Selection from, Selection to) {
        HistoryEntry entry = open;
        if (entry != null) {
            entry.selectionShifted(from, to);
        }
        return advance();
    }

    /** A shared document never returns to an earlier revision, because others have changed it too. */
    private Transition advance() {
        Transition transition = new Transition(revision, Mapping.IDENTITY, new Revision());
        revision = transition.reached();
        return transition;
    }

    private void dropOldest() {
        if (size > CHARACTERS) {
            IUndoableOperation[] entries = operations.getUndoHistory(context);
            for (int i = 0; i < entries.length - 1 && size > CHARACTERS; i++) {
                operations.replaceOperation(entries[i], new IUndoableOperation[0]);
            }
        }
    }

    /** The platform has removed an entry, for whatever reason. */
    void dropped(HistoryEntry entry) {
        size -= entry.size();
        if (entry == open) {
            seal();
        }
    }

    boolean canReplay() {
        return player.canReplay();
    }

    void replay(Replay replay, Revision reached) {
        player.replay(replay, () -> moveTo(shared ? new Revision() : reached));
    }

    private Transition moveTo(Revision reached) {
        Transition transition = new Transition(revision, Mapping.IDENTITY, reached);
        revision = reached;
        seal();
        return transition;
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

    /** Drops all entries, and begins with a revision that counts as saved. */
    Transition clear() {
        operations.dispose(context, true, true, false);
        saved = new Revision();
        return moveTo(saved);
    }

    void dispose() {
        operations.removeOperationHistoryListener(holdDuringReplay);
        operations.dispose(context, true, true, true);
    }
}
