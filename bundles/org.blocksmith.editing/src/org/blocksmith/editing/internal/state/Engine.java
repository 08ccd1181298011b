package org.blocksmith.editing.internal.state;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blocksmith.editing.internal.mapping.MappingFinder;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Selection;
import org.blocksmith.model.Step;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Unfolding;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Holds an editor's state, and is the one place where it changes. A command runs in a {@link Transaction}. The engine
 * commits that: it records the steps in the history, moves the anchors, and then tells the listeners.
 */
public final class Engine {
    private final ConfiguredTools tools;
    private final Sanitizer sanitizer;
    private final EditorThread thread;
    private final ChangeDelivery changes = new ChangeDelivery();
    private final History history = new History(new Replayer(), changes);
    private final Anchors anchors;
    private volatile State state;
    private volatile @Nullable Running running;
    private Optional<Block> filler;
    private Optional<Sharing> sharing = Optional.empty();

    /** What waits for the running command to end. */
    private final Queue<Runnable> waiting = new ArrayDeque<>();

    private volatile boolean readOnly;
    private volatile boolean closed;

    /** A transaction whose command has not ended. Only the thread that runs it sees its changes. */
    private record Running(Transaction transaction, Gesture gesture, Thread thread) {}

    public Engine(Document document, ConfiguredTools tools, Sanitizer sanitizer, EditorThread thread) {
        this.tools = tools;
        this.sanitizer = sanitizer;
        this.thread = thread;
        anchors = new Anchors(() -> new Bounds(visibility()), this::openTransaction);
        readOnly = tools.config().readOnly();
        OpenedDocument opened = OpenedDocument.of(document, tools);
        state = opened.state();
        filler = opened.filler();
        tools.onChange(() -> thread.post(() -> afterCommand(this::toolsChanged)));
        // A slow tool may have become ready before there was a listener to hear of it.
        state = probe().state();
    }

    public ConfiguredTools tools() {
        return tools;
    }

    /** A cleaner for one piece of work. */
    public BlockCleaner cleaner() {
        return new BlockCleaner(tools, sanitizer);
    }

    public EditorThread thread() {
        return thread;
    }

    public ChangeDelivery changes() {
        return changes;
    }

    public Anchors anchors() {
        return anchors;
    }

    private Optional<Transaction> openTransaction() {
        Running open = running;
        return open != null && open.thread() == Thread.currentThread()
                ? Optional.of(open.transaction())
                : Optional.empty();
    }

    /** The present state. Within a command, it has the command's changes so far. */
    public State state() {
        return openTransaction().map(Transaction::state).orElse(state);
    }

    /** The unfolded list of blocks, to which all indexes within the editor refer. */
    public Document document() {
        return state().document();
    }

    /** The document as it is saved, which is without the block that only stands in for none. */
    public Document stored() {
        return storedLater().get();
    }

    /** The same for another thread, or for later. Folding the containers takes time, and is put off until then. */
    public Supplier<Document> storedLater() {
        BlockTree tree = tree();
        Document document = tree.document();
        return document.size() == 1 && filler.equals(Optional.of(document.block(0)))
                ? () -> document.replace(0, 1, List.of())
                : tree::fold;
    }

    public BlockTree tree() {
        return state().tree();
    }

    public Visibility visibility() {
        return Visibility.of(state(), tools);
    }

    public BlockContent content(int index) {
        return tools.content(document().block(index));
    }

    /** A transaction for asking questions. Nothing done to it reaches the editor. */
    public Transaction probe() {
        return new Transaction(tools, sanitizer, state());
    }

    /**
     * Runs a command as one undo step, or as part of the command that is already running. In read-only mode, a command
     * that would change the document does nothing.
     */
    public void edit(Gesture gesture, Consumer<Transaction> command) {
        // An earlier command of a batch, or a tool that has just failed, may have left the selection without its text.
        Consumer<Transaction> valid = transaction -> {
            transaction.makeValid();
            command.accept(transaction);
        };
        thread.runExclusively(() -> openTransaction().ifPresentOrElse(valid, () -> run(gesture, valid)));
    }

    private void run(Gesture gesture, Consumer<Transaction> command) {
        changes.checkForLoop();
        Running open = new Running(probe(), gesture, Thread.currentThread());
        changes.holdDuring(() -> {
            running = open;
            try {
                command.accept(open.transaction());
                commit(open);
            } finally {
                running = null;
                while (!waiting.isEmpty()) {
                    waiting.remove().run();
                }
            }
        });
    }

    private void commit(Running open) {
        Transaction transaction = open.transaction();
        transaction.settle();
        State after = transaction.state();
        running = null;
        List<Step> steps = List.copyOf(transaction.steps());
        if (steps.isEmpty() ? after.equals(state) : readOnly || closed) {
            return;
        }
        Mapping mapping = transaction.mapping();
        if (steps.isEmpty()) {
            history.seal();
        } else {
            History.Transition transition =
                    history.record(open.gesture(), steps, mapping, state.selection(), after.selection());
            anchors.follow(() -> mapping, transaction.mappings(), transition);
        }
        publish(new StateChange(
                StateChange.Cause.EDIT, state, after, steps, () -> mapping, transaction.isAtSelection()));
    }

    private void publish(StateChange change) {
        state = change.after();
        int step = change.cause() == StateChange.Cause.EDIT ? history.newestNumber() : Sharing.NO_STEP;
        changes.holdDuring(() -> {
            changes.publish(change);
            sharing.ifPresent(other -> other.committed(change, step));
        });
    }

    /** Runs the code at once, unless a command is running. That has its own indexes, and may be waiting in a dialog. */
    public void afterCommand(Runnable code) {
        thread.runExclusively(() -> {
            if (running == null) {
                code.run();
            } else {
                waiting.add(code);
            }
        });
    }

    /** Begins or ends the sharing of the document. Either empties the undo history. */
    public void share(Optional<Sharing> other) {
        announce(StateChange.Cause.SAVED, () -> {
            sharing = other;
            history.setShared(other.isPresent());
        });
    }

    public boolean isShared() {
        return sharing.isPresent();
    }

    /**
     * Takes in a change that somebody else has made, also in read-only mode. It makes no undo step.
     *
     * @throws IllegalStateException within a command; see {@link #afterCommand}
     */
    public void receive(RemoteChange change) {
        thread.runExclusively(() -> {
            if (running != null) {
                throw new IllegalStateException("A change from elsewhere must wait for the running command");
            }
            filler = change.filler();
            if (!change.steps().isEmpty() && !closed) {
                State after = valid(change.applyTo(state));
                anchors.follow(change::mapping, List.of(), history.received(state.selection(), after.selection()));
                publish(new StateChange(
                        StateChange.Cause.REMOTE, state, after, change.steps(), change::mapping, false));
            }
        });
    }

    private State valid(State unchecked) {
        return new Transaction(tools, sanitizer, unchecked).state();
    }

    /** The same as {@link #edit}, for a command that tells whether it applied. */
    public boolean attempt(Gesture gesture, Predicate<Transaction> command) {
        AtomicBoolean applied = new AtomicBoolean();
        edit(gesture, transaction -> applied.set(command.test(transaction)));
        return applied.get();
    }

    /**
     * The same as {@link #edit}, for a caller who must be told if the change is refused.
     *
     * @throws ReadOnlyException in read-only mode
     */
    public void change(Gesture gesture, Consumer<Transaction> command) {
        if (readOnly) {
            throw new ReadOnlyException();
        }
        edit(gesture, command);
    }

    public void select(Selection selection) {
        edit(Gesture.CHANGE, transaction -> transaction.select(selection));
    }

    /** Makes the next gesture an undo step of its own, even if it goes on typing. */
    public void endUndoStep() {
        thread.runExclusively(history::seal);
    }

    /**
     * Runs something that cannot be part of an undo step, such as an undo. Within a batch, the changes so far are
     * committed first, and the rest of the batch goes on from the result.
     */
    private void betweenTransactions(Runnable operation) {
        thread.runExclusively(() -> {
            changes.checkForLoop();
            Running open = running;
            if (open == null) {
                operation.run();
                return;
            }
            commit(open);
            try {
                operation.run();
            } finally {
                open.transaction().restart(state);
                running = open;
            }
        });
    }

    /** Shows another document, which is not dirty and has no history. */
    public void render(Document document) {
        betweenTransactions(() -> changes.holdDuring(() -> {
            tools.retryFailedBlocks();
            open(OpenedDocument.of(document, tools), false);
        }));
    }

    private void open(OpenedDocument opened, boolean dirty) {
        Document before = state.document();
        Document after = opened.state().document();
        Supplier<Mapping> mapping =
                new LazyMapping(() -> new MappingFinder(tools, before, after).compared(0, before.size()));
        filler = opened.filler();
        anchors.follow(mapping, List.of(), history.clear());
        if (dirty) {
            history.markUnsaved();
        }
        publish(new StateChange(StateChange.Cause.RENDER, state, opened.state(), List.of(), mapping, false));
    }

    /** A block may have become a stub or ceased to be one, so the selection is brought into the document again. */
    private void toolsChanged() {
        if (!closed) {
            BlockTree tree = state.tree();
            if (Unfolding.hasContainers(tree.document().blocks(), tools)
                    && IntStream.range(0, tree.document().size())
                            .anyMatch(index -> TreeRepair.isFolded(tree, index, tools))) {
                // A container's tool has come. Unfolding its blocks moves all indexes, so the history no longer fits.
                open(OpenedDocument.of(tree.fold(), tools), history.isDirty());
            }
            publish(StateChange.of(StateChange.Cause.SETUP, state, probe().state()));
        }
    }

    private void announce(StateChange.Cause cause, Runnable operation) {
        betweenTransactions(() -> {
            operation.run();
            publish(StateChange.of(cause, state, state));
        });
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    public void setReadOnly(boolean on) {
        if (readOnly != on) {
            announce(StateChange.Cause.SETUP, () -> {
                readOnly = on;
                history.refresh();
            });
        }
    }

    public IUndoContext undoContext() {
        return history.context();
    }

    /** Returns false if there was nothing to undo. */
    public boolean undo() {
        return replayed(history::undo);
    }

    /** Returns false if there was nothing to redo. */
    public boolean redo() {
        return replayed(history::redo);
    }

    private boolean replayed(BooleanSupplier replay) {
        AtomicBoolean done = new AtomicBoolean();
        betweenTransactions(() -> done.set(replay.getAsBoolean()));
        return done.get();
    }

    public boolean isDirty() {
        return history.isDirty();
    }

    public void markSaved() {
        announce(StateChange.Cause.SAVED, history::markSaved);
    }

    /** For a save of the present state that ends later, and then runs the result. Changes that were made meanwhile stay unsaved. */
    public Runnable beginSave() {
        AtomicReference<Runnable> mark = new AtomicReference<>();
        betweenTransactions(() -> mark.set(history.beginSave()));
        return () -> announce(StateChange.Cause.SAVED, mark.get());
    }

    /** For a document that no file holds yet, such as a recovered or imported one. */
    public void markUnsaved() {
        announce(StateChange.Cause.SAVED, history::markUnsaved);
    }

    public boolean isClosed() {
        return closed;
    }

    /** Drops the listeners and the history, and resets the tools. */
    public void close() {
        closed = true;
        changes.close();
        history.dispose();
        tools.close();
    }

    /** Undo and redo come through the platform's history, whoever has asked for them. */
    private final class Replayer implements History.Player {
        @Override
        public boolean canReplay() {
            return !readOnly && running == null;
        }

        @Override
        public void replay(History.Replay replay, Supplier<History.Transition> transition) {
            thread.runExclusively(() -> {
                tools.retryFailedBlocks();
                Consumer<RemoteChange> commit = change -> {
                    State after = valid(change.applyTo(state));
                    filler = change.filler();
                    anchors.follow(change::mapping, List.of(), transition.get());
                    publish(new StateChange(replay.cause(), state, after, change.steps(), change::mapping, true));
                };
                sharing.ifPresentOrElse(
                        other -> other.replay(replay.number(), replay.cause() == StateChange.Cause.UNDO, commit),
                        () -> commit.accept(new RemoteChange(
                                replay.steps(), replay.mapping(), Optional.of(replay.selection()), filler)));
            });
        }
    }
}
