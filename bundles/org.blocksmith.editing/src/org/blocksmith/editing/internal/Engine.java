package org.blocksmith.editing.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.commands.Deleting;
import org.blocksmith.editing.internal.commands.Navigation;
import org.blocksmith.editing.internal.commands.Splitting;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.editing.internal.commands.ToolKeys;
import org.blocksmith.editing.internal.commands.Typing;
import org.blocksmith.editing.internal.commands.TypingRules;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.Step;
import org.blocksmith.model.TextSelection;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.api.Blocks;
import org.blocksmith.tools.api.Caret;
import org.blocksmith.tools.api.Events;
import org.blocksmith.tools.api.Notifier;
import org.blocksmith.tools.api.Saved;
import org.blocksmith.tools.api.SelectionApi;
import org.blocksmith.tools.api.Toolbars;
import org.blocksmith.tools.internal.BlockContent;
import org.blocksmith.tools.internal.InstalledTools;
import org.blocksmith.tools.internal.Services;
import org.blocksmith.tools.internal.Toolkit;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;

/** The one place where an editor's state changes. */
public final class Engine implements Editor {
    private static final Labels LABELS = Labels.of(Engine.class);
    /** How far down the first text is looked for, so that opening stays quick. */
    private static final int CARET_SEARCH = 200;

    private final Host host;
    private final Toolkit tools;
    private final History history = new History(this);
    private final EventBus events;
    private final DocumentFolder folder = new DocumentFolder();
    private final ListenerList<Consumer<Change>> listeners = new ListenerList<>(ListenerList.IDENTITY);
    private State state = new State(Document.of(List.of()), BlockSelection.of(0), Optional.empty());
    /** The empty block that is shown for a document without any. */
    private @Nullable Block filler;

    /** What the last clean save made of each block, so that the next one cleans only what changed. */
    private final Map<Block, Optional<Block>> cleaned = new IdentityHashMap<>();

    private @Nullable Transaction open;
    private boolean readOnly;
    private boolean closed;

    /** What a change was. */
    public enum Cause {
        /** Steps, or a new selection. */
        EDIT,
        /** Another document. */
        RENDER,
        /** A tool came, went or failed, or the read-only mode was switched. */
        SETUP,
        SAVED
    }

    /** A change from one state to the present one. */
    public record Change(Cause cause, State before, List<Step> steps) {}

    public Engine(Document document, EditorConfig config, Host host) {
        this.host = host;
        events = new EventBus(host);
        tools = new Toolkit(Services.get(InstalledTools.class), config, host.patienceMillis());
        tools.listeners().add(() -> host.onEditorThread(this::toolsChanged));
        readOnly = config.readOnly();
        render(document);
    }

    public Host host() {
        return host;
    }

    public State state() {
        Transaction transaction = open;
        return transaction == null ? state : transaction.state();
    }

    public BlockContent content(int index) {
        return tools.content(state().document().block(index));
    }

    /** A transaction for asking questions. Nothing done to it reaches the editor. */
    public Transaction probe() {
        return new Transaction(tools, state());
    }

    public Events.Subscription listen(Consumer<Change> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Runs a command as one undo step. In read-only mode, a command that would change the document does nothing. */
    public void edit(Gesture gesture, Consumer<Transaction> command) {
        Transaction outer = open;
        if (outer != null) {
            command.accept(outer);
            return;
        }
        Transaction transaction = new Transaction(tools, state);
        State after;
        open = transaction;
        try {
            command.accept(transaction);
            after = transaction.state();
        } finally {
            open = null;
        }
        if (transaction.steps().isEmpty()) {
            if (!after.equals(state)) {
                history.seal();
                commit(Cause.EDIT, after, List.of());
            }
        } else if (!readOnly && !closed) {
            history.record(gesture, transaction.steps(), state.selection(), after.selection());
            commit(Cause.EDIT, after, transaction.steps());
        }
    }

    /** The same for a command that tells whether it applied. */
    public boolean attempt(Gesture gesture, Predicate<Transaction> command) {
        boolean[] applied = new boolean[1];
        edit(gesture, transaction -> applied[0] = command.test(transaction));
        return applied[0];
    }

    /** An edit through the API, which is told when it is refused. */
    void change(Gesture gesture, Consumer<Transaction> command) {
        if (readOnly) {
            throw new IllegalStateException(LABELS.get("editor.readOnly"));
        }
        edit(gesture, command);
    }

    public void select(Selection selection) {
        edit(Gesture.CHANGE, transaction -> transaction.select(selection));
    }

    void replay(List<Step> steps, Selection selection) {
        Transaction transaction = new Transaction(tools, state);
        steps.forEach(transaction::apply);
        transaction.select(selection);
        commit(Cause.EDIT, transaction.state(), steps);
    }

    private void commit(Cause cause, State after, List<Step> steps) {
        Change change = new Change(cause, state, steps);
        state = after;
        listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(change)));
        events.changed(change.before().document(), steps);
    }

    /** Shows another document, with the caret at the start of its first text. */
    public void render(Document document) {
        Transaction transaction = new Transaction(tools, new State(document, BlockSelection.of(0), Optional.empty()));
        transaction.caret(Position.startOf(IntStream.range(0, Math.min(CARET_SEARCH, document.size()))
                .filter(index -> transaction.content(index).hasText())
                .findFirst()
                .orElse(0)));
        State first = transaction.state();
        filler = document.size() == 0 ? first.document().block(0) : null;
        history.clear();
        cleaned.clear();
        commit(Cause.RENDER, first, List.of());
    }

    private void toolsChanged() {
        cleaned.clear();
        if (!closed && open == null && state.document().size() > 0) {
            commit(Cause.SETUP, probe().state(), List.of());
        }
    }

    /** The document as it is saved: without the block that only stands in for none. */
    public Document stored() {
        Document document = document();
        return document.size() == 1 && document.block(0).equals(filler) ? document.replace(0, 1, List.of()) : document;
    }

    @Override
    public Document document() {
        return state().document();
    }

    @Override
    public Blocks blocks() {
        return new EditorBlocks(this);
    }

    @Override
    public Caret caret() {
        return new EditorCaret(this);
    }

    @Override
    public SelectionApi selection() {
        return new EditorSelection(this);
    }

    @Override
    public Toolbars toolbars() {
        return host.toolbars();
    }

    @Override
    public Notifier notifier() {
        return host.notifier();
    }

    @Override
    public Events events() {
        return events;
    }

    @Override
    public Toolkit tools() {
        return tools;
    }

    @Override
    public DocumentFolder assets() {
        return folder;
    }

    @Override
    public Saved save() {
        return new BlockCleaner(tools).save(stored(), cleaned);
    }

    @Override
    public String sanitize(String html, Rules.Tags rules) {
        return Services.get(Sanitizer.class).clean(html, rules);
    }

    @Override
    public boolean isReadOnly() {
        return readOnly;
    }

    @Override
    public void setReadOnly(boolean on) {
        if (readOnly != on) {
            readOnly = on;
            history.refresh();
            commit(Cause.SETUP, state, List.of());
        }
    }

    @Override
    public void batch(Runnable changes) {
        edit(Gesture.CHANGE, transaction -> changes.run());
    }

    @Override
    public <T> void inBackground(String title, Work<T> work, Consumer<T> done) {
        run(title, monitor -> work.run(), done);
    }

    /** Work that reports progress and can be cancelled. */
    @FunctionalInterface
    public interface Task<T> {
        T run(IProgressMonitor monitor) throws IOException;
    }

    /** As {@link #inBackground}; nothing follows a cancelled task. */
    public <T> void run(String title, Task<T> task, Consumer<T> done) {
        host.inBackground(title, monitor -> {
            try {
                T result = task.run(monitor);
                if (!monitor.isCanceled()) {
                    later(() -> done.accept(result));
                }
            } catch (IOException e) {
                later(() -> notifier().error(title + ": " + InputException.cause(e)));
            }
        });
    }

    private void later(Runnable code) {
        host.onEditorThread(() -> {
            if (!closed) {
                SafeRunner.run(code::run);
            }
        });
    }

    @Override
    public void openLink(String address) {
        if (Addresses.canOpen(address)) {
            host.launch(address);
        } else {
            notifier().error(LABELS.get("link.refused", address));
        }
    }

    @Override
    public void type(String text) {
        if (!state().text().map(TextSelection::isCaret).orElse(false)) {
            history.seal();
        }
        edit(Gesture.TYPING, transaction -> Typing.insert(transaction, text));
        if (!readOnly) {
            edit(Gesture.FORMAT, TypingRules::apply);
        }
    }

    @Override
    public boolean press(Key key) {
        return switch (key) {
            case ENTER -> attempt(Gesture.SPLIT, Splitting::enter);
            case BACKSPACE ->
                attempt(Gesture.ERASING, transaction -> Deleting.key(transaction, -1, TextUnit.CHARACTER));
            case DELETE -> attempt(Gesture.ERASING, transaction -> Deleting.key(transaction, 1, TextUnit.CHARACTER));
            case TAB, SHIFT_TAB ->
                attempt(
                        Gesture.INDENT,
                        transaction -> !readOnly && ToolKeys.press(transaction, key)
                                || Navigation.tab(transaction, key == Key.TAB ? 1 : -1));
        };
    }

    @Override
    public void paste(String html, String text) {
        new Paster(this).paste(new Clip("", html, text, List.of()));
    }

    @Override
    public IUndoContext undoContext() {
        return history.context();
    }

    @Override
    public boolean undo() {
        return history.undo();
    }

    @Override
    public boolean redo() {
        return history.redo();
    }

    @Override
    public boolean isDirty() {
        return history.isDirty();
    }

    @Override
    public void markSaved() {
        history.markSaved();
        commit(Cause.SAVED, state, List.of());
    }

    /** For a document that no file holds yet, such as a recovered or imported one. */
    public void markUnsaved() {
        history.markUnsaved();
        commit(Cause.SAVED, state, List.of());
    }

    @Override
    public void setFolder(Path path) {
        folder.moveTo(path);
    }

    @Override
    public Events.Subscription onStateChange(Runnable listener) {
        return listen(change -> listener.run());
    }

    @Override
    public void close() {
        if (!closed) {
            events.flush();
            closed = true;
            listeners.clear();
            history.dispose();
            tools.close();
        }
    }
}
