package org.blocksmith.live.internal.binding;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.mapping.MappingFinder;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.RemoteChange;
import org.blocksmith.editing.internal.state.Sharing;
import org.blocksmith.editing.internal.state.State;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.editing.internal.state.Visibility;
import org.blocksmith.live.internal.blocks.Points;
import org.blocksmith.live.internal.blocks.Refresh;
import org.blocksmith.live.internal.layout.RoomWrite;
import org.blocksmith.live.internal.writing.ChangeWriting;
import org.blocksmith.live.internal.writing.NoteMending;
import org.blocksmith.live.internal.writing.Region;
import org.blocksmith.live.internal.writing.TableMending;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.Events;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;

/** Keeps an editor and a room alike. Its methods are for the editor's thread. */
public final class Binding implements AutoCloseable {
    private static final Labels LABELS = Labels.of(Binding.class);

    private final EditorSession editor;
    private final Engine engine;
    private final Mirror mirror;
    private final Points points;
    private final Presence presence;
    private final ListenerList<Runnable> peerListeners = new ListenerList<>(ListenerList.IDENTITY);
    private final ListenerList<Runnable> failureListeners = new ListenerList<>(ListenerList.IDENTITY);
    private final AtomicBoolean isTakeDue = new AtomicBoolean();
    private Events.Subscription subscription = () -> {};
    private JsonObject selection = JsonObject.EMPTY;
    private boolean closed;

    /** The state after the last change that was not the user's own edit. */
    private State received;

    /** Editors with different tools count notes differently. So that they do not correct each other for ever, each mends once per edit of its own. */
    private boolean mayMendNotes = true;

    Binding(EditorSession editor, Mirror mirror, long client) {
        this.editor = editor;
        this.mirror = mirror;
        engine = editor.engine();
        received = engine.state();
        points = new Points(mirror.blocks);
        presence = new Presence(mirror.exchange, points, client);
    }

    /**
     * Makes the editor and the room alike. Mostly they are already, and then the editor's thread is spared a pass over all nodes.
     *
     * @param written the editor's tree as it was written into the room, if it was
     * @param shown what the room shows
     */
    void catchUp(Optional<BlockTree> written, BlockTree shown) {
        editor.folder().borrowFrom(mirror.room.files().folder());
        Optional<BlockTree> outdated = written.filter(tree -> tree != engine.tree());
        outdated.ifPresent(tree -> writeAll(tree, engine.tree()));
        mirror.allowWriting();
        if (outdated.isEmpty() && shown.hasSameBlocks(engine.tree())) {
            // The block that stood in for none in an empty editor is a real one in the room.
            engine.receive(new RemoteChange(List.of(), Mapping.IDENTITY));
        } else {
            show(mirror.blocks.refreshAll(engine.tree()));
        }
    }

    void start(Map<Long, JsonObject> peers, String author, Executor editorThread) {
        presence.update(peers, engine.visibility());
        presence.introduce(author);
        engine.share(Optional.of(new EditorSide()));
        subscription = engine.changes().listen(change -> tellOfPeers());
        mirror.exchange.onArrival(() -> {
            if (!isTakeDue.getAndSet(true)) {
                editorThread.execute(() -> engine.afterCommand(() -> guarded(this::take)));
            }
        });
        mirror.exchange.select(noteSelection(engine.state()));
    }

    public List<Peer> peers() {
        return presence.peers();
    }

    /** The listener is told when a peer has come, moved or gone, after the page has heard of the change that moved it. */
    public Events.Subscription onPeers(Runnable listener) {
        peerListeners.add(listener);
        return () -> peerListeners.remove(listener);
    }

    /** The listener is told if the binding has had to close itself. The room has reported why, and the editor keeps its document. */
    public Events.Subscription onFailure(Runnable listener) {
        failureListeners.add(listener);
        return () -> failureListeners.remove(listener);
    }

    public void setAuthor(String author) {
        presence.introduce(author);
    }

    private void tellOfPeers() {
        if (presence.takeChange()) {
            peerListeners.forEach(listener -> SafeRunner.run(listener::run));
        }
    }

    /** After a failure, the editor and the room may differ in a way that nobody knows. Going on could then delete what others wrote. */
    private void guarded(Runnable code) {
        try {
            if (!closed && !engine.isClosed()) {
                code.run();
            }
        } catch (RuntimeException e) {
            ILog.of(Binding.class).error("Sharing has ended", e);
            fail(LABELS.get("layout.failed", Objects.requireNonNullElse(e.getMessage(), e.toString())));
        }
    }

    private void fail(String message) {
        close();
        mirror.room.report(message);
        failureListeners.forEach(listener -> SafeRunner.run(listener::run));
    }

    private void take() {
        isTakeDue.set(false);
        mirror.exchange.take().ifPresent(delivery -> receive(delivery, Optional.empty(), engine::receive));
    }

    private void receive(Delivery delivery, Optional<JsonObject> wanted, Consumer<RemoteChange> commit) {
        if (delivery.version > RoomDocument.VERSION) {
            fail(RoomDocument.newerLayout(delivery.version));
            return;
        }
        Map<String, Refresh.TextChange> texts = mirror.receive(delivery);
        Refresh refresh = mirror.blocks.refresh(engine.tree());
        refresh.arrivals().forEach(mirror.files::received);
        Document before = engine.document();
        Mapping mapping = refresh.mapping(texts);
        commit.accept(new RemoteChange(
                refresh.steps(),
                mapping,
                wanted.flatMap(json -> points.fromJson(refresh.after(), json)),
                mirror.blocks.filler()));
        presence.update(delivery.peers, engine.visibility());
        if (!delivery.isOnlyText() && !engine.isReadOnly()) {
            // A listener may have answered with an edit, after which the mapping no longer holds.
            if (engine.state() == received) {
                mend(TableMending.mended(before, engine.tree(), refresh.steps(), mapping, editor.tools()));
            }
            if (mayMendNotes
                    && refresh.arrivals().anyMatch(changed -> NoteMending.hasNotes(changed.block(), editor.tools()))) {
                mayMendNotes = !mend(NoteMending.mended(engine.tree(), editor.tools()));
            }
        }
        mirror.reportFlaw();
        tellOfPeers();
    }

    /** Writes a version in which only tunes and marks differ, and shows it. Returns false if it is the one that the editor has. */
    private boolean mend(BlockTree mended) {
        boolean differs = mended != engine.tree();
        if (differs) {
            writeAll(engine.tree(), mended, Mapping.IDENTITY);
            show(mirror.blocks.refresh(engine.tree()));
        }
        return differs;
    }

    /** Corrects the editor where it differs from what everybody else sees, as in the order of two marks on one word. */
    private void show(Refresh refresh) {
        refresh.arrivals().forEach(mirror.files::received);
        engine.receive(
                new RemoteChange(refresh.steps(), refresh.comparedMapping(), Optional.empty(), mirror.blocks.filler()));
    }

    private void writeAll(BlockTree before, BlockTree after) {
        Mapping mapping = new MappingFinder(editor.tools(), before.document(), after.document())
                .compared(0, before.document().size());
        writeAll(before, after, mapping);
    }

    private void writeAll(BlockTree before, BlockTree after, Mapping mapping) {
        mirror.exchange.write(
                mirror.write(
                        new ChangeWriting(mirror.blocks, before, after, Region.ALL), mapping, false, editor.folder()),
                Sharing.NO_STEP,
                Optional.empty());
    }

    private JsonObject noteSelection(State state) {
        selection = points.toJson(state.tree(), state.selection());
        return selection;
    }

    /** Others follow a position in text by themselves. So after a change of theirs, only a selection in another block or field is news. */
    private void select(StateChange change) {
        JsonObject old = selection;
        JsonObject now = noteSelection(change.after());
        boolean isRemote = change.cause() == StateChange.Cause.REMOTE;
        if (!(isRemote ? withoutIndexes(now).equals(withoutIndexes(old)) : now.equals(old))) {
            mirror.exchange.select(now);
        }
    }

    private static JsonObject withoutIndexes(JsonObject selection) {
        return selection.map((end, point) -> point.asObject().without("index"));
    }

    /** Leaves an ordinary editor, with an empty undo history. The room stays open. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            subscription.cancel();
            mirror.exchange.close();
            if (!engine.isClosed()) {
                engine.share(Optional.empty());
            }
        }
    }

    private final class EditorSide implements Sharing {
        @Override
        public void committed(StateChange change, int step) {
            guarded(() -> {
                presence.follow(change, Visibility.of(change.after(), editor.tools()));
                if (change.cause() == StateChange.Cause.EDIT && change.changesDocument()) {
                    edited(change, step);
                } else if (change.cause() == StateChange.Cause.RENDER) {
                    rendered(change);
                } else {
                    received = change.cause() == StateChange.Cause.EDIT ? received : change.after();
                    select(change);
                }
            });
        }

        private void edited(StateChange change, int step) {
            mayMendNotes = true;
            BlockTree before = change.before().tree();
            BlockTree after = change.after().tree();
            ChangeWriting writing =
                    new ChangeWriting(mirror.blocks, before, after, Region.of(change.steps(), before.document()));
            RoomWrite.Result write = mirror.write(writing, change.mapping().get(), true, editor.folder());
            Refresh refresh = mirror.blocks.refresh(after);
            mirror.exchange.write(write, step, Optional.of(noteSelection(change.after())));
            show(refresh);
        }

        /** When a container's tool arrives, the editor opens the same document again, and there is nothing to write. */
        private void rendered(StateChange change) {
            BlockTree before = change.before().tree();
            BlockTree after = change.after().tree();
            if (!before.fold().equals(after.fold())) {
                writeAll(before, after);
            }
            mirror.adoptAll();
            show(mirror.blocks.refreshAll(after));
            mirror.exchange.select(noteSelection(engine.state()));
        }

        @Override
        public void replay(int step, boolean undo, Consumer<RemoteChange> result) {
            guarded(() -> {
                Exchange.Replayed replayed = mirror.exchange.replay(step, undo);
                receive(replayed.delivery(), Optional.of(replayed.selection()), result);
            });
        }
    }
}
