package org.blocksmith.live.internal.room;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.blocksmith.live.internal.yjs.SharedDoc;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.api.Events;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/**
 * One shared Yjs document, with its connection, its files and its state on disk. It lives on a thread of its own, and any
 * thread may call its methods. Listeners run on the room's thread and must not block it.
 *
 * <p>The methods that take a monitor block, and throw {@link OperationCanceledException} when it is cancelled.
 */
public final class Room implements AutoCloseable {
    private static final Labels LABELS = Labels.of(Room.class);
    private static final Duration TICK = Duration.ofMillis(500);
    private static final RoomAddress NOWHERE = new RoomAddress(URI.create("ws://detached.invalid/room"));

    private final Problems problems = new Problems();
    private final RoomThread thread = new RoomThread(problems);
    private final Replica replica = new Replica();
    private final Inbox inbox = new Inbox(thread, replica);
    private final Script script = (function, argument) -> replica.get(doc -> doc.layout(function, argument));
    private final RoomAddress address;
    private final Connection connection;
    private final RoomFiles files;
    private Optional<KeptState> kept = Optional.empty();
    private volatile boolean hasKeptState;

    private Room(RoomAddress address, Optional<Path> stateFolder) {
        this.address = address;
        connection = new Connection(new RoomParts(thread, replica, inbox, problems), address);
        files = new RoomFiles(thread, replica, problems, stateFolder.map(folder -> folder.resolve(KeptState.FILES)));
        replica.localUpdates.add(update -> kept.ifPresent(state -> state.addOwn(update)));
        replica.localUpdates.add(connection::sendUpdate);
        replica.localPresence.add(connection::sendPresence);
        replica.spoiling.add(message -> fail(new InputException(message, 0)));
        inbox.applied.add(update -> kept.ifPresent(state -> state.add(update)));
        inbox.batches.add(changed -> files.writeChanged());
        inbox.refusals.add(this::fail);
    }

    /** Loads the state that is kept in the folder, if any, and keeps all further changes there. It does not connect. */
    public static Room open(RoomAddress address, Optional<Path> stateFolder, IProgressMonitor monitor)
            throws IOException {
        Room room = new Room(address, stateFolder);
        try {
            CancellableWait.until(
                    room.thread.submit(() -> room.start(stateFolder)), monitor, () -> LABELS.get("progress.loading"));
            return room;
        } catch (IOException | RuntimeException e) {
            room.close();
            throw e;
        }
    }

    /** A room with no server and no state on disk, which {@link #onUpdate} and {@link #receive} can link to others. */
    public static Room detached() {
        try {
            return open(NOWHERE, Optional.empty(), new NullProgressMonitor());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean start(Optional<Path> stateFolder) throws IOException {
        if (stateFolder.isPresent()) {
            kept = Optional.of(new KeptState(stateFolder.get(), replica, problems));
            if (kept.get().isUnconfirmed()) {
                connection.noteChange();
            }
        }
        replica.start();
        if (kept.isPresent()) {
            hasKeptState = kept.get().load(address);
            files.writeChanged();
        }
        return thread.later(TICK, this::tick);
    }

    private void tick() {
        if (replica.isUsable()) {
            thread.later(TICK, this::tick);
            replica.run(SharedDoc::tick);
            inbox.deliver();
            connection.tick();
            noteConfirmation();
            kept.filter(state -> replica.isUsable()).ifPresent(KeptState::tick);
        }
    }

    private void noteConfirmation() {
        kept.ifPresent(state -> state.mark(connection.hasUnconfirmedChanges()));
    }

    private void fail(IOException cause) {
        connection.lost(cause);
        problems.report(InputException.cause(cause));
    }

    /**
     * Connects once, and returns when we have all that the server has.
     *
     * @throws RefusedTokenException if the server wants another token
     */
    public void connect(Optional<String> token, IProgressMonitor monitor) throws IOException {
        requireServer();
        try {
            await(synced -> connection.connect(token.filter(text -> !text.isEmpty()), synced), monitor);
        } catch (OperationCanceledException e) {
            thread.execute(connection::cancel);
            throw e;
        }
    }

    /**
     * Returns at once, and from now on connects whenever there is no connection. That ends with a refused token or with bad
     * data. Calling it again tries at once.
     */
    public void keepConnected(Optional<String> token) {
        requireServer();
        thread.execute(() -> connection.keepConnected(token.filter(text -> !text.isEmpty())));
    }

    private void requireServer() {
        if (address == NOWHERE) {
            throw new IllegalStateException("A detached room has no server");
        }
    }

    /**
     * Returns when the server has all that we have. A room that is kept connected waits for a connection.
     *
     * @throws RefusedTokenException also if there are changes, and the token may only read
     */
    public void flush(IProgressMonitor monitor) throws IOException {
        await(connection::flush, monitor);
        CancellableWait.until(
                thread.submit(() -> {
                    noteConfirmation();
                    return true;
                }),
                monitor,
                connection::progress);
    }

    /**
     * Finds out whether the server keeps the room when we are gone, by leaving and coming back. Hocuspocus without a database
     * forgets a room with its last client. The room must have content, and must have been flushed.
     */
    public boolean isKeptWithoutUs(IProgressMonitor monitor) throws IOException {
        requireServer();
        await(connection::reconnect, monitor);
        return !connection.foundRoomEmpty();
    }

    private void await(Consumer<CompletableFuture<Boolean>> work, IProgressMonitor monitor) throws IOException {
        CompletableFuture<CompletableFuture<Boolean>> begun = thread.submit(() -> {
            CompletableFuture<Boolean> done = new CompletableFuture<>();
            work.accept(done);
            return done;
        });
        CancellableWait.until(begun.thenCompose(done -> done), monitor, connection::progress);
    }

    /** Whether the state folder held anything when the room was opened. */
    public boolean hasKeptState() {
        return hasKeptState;
    }

    public RoomAddress address() {
        return address;
    }

    public RoomStatus status() {
        return connection.status();
    }

    /** Whether the server lets our token only read. Changes are then kept here, and go out under a better token. */
    public boolean isReadOnly() {
        return connection.isReadOnly();
    }

    /** Whether the present connection is to Hocuspocus, which forgets an empty room unless it has a database. */
    public boolean isHocuspocus() {
        return connection.isHocuspocus();
    }

    public Events.Subscription onStatus(Runnable listener) {
        return connection.statusChanges.add(status -> listener.run());
    }

    /** Listens to messages for the user. The first listener is at once given those that arose before it came. */
    public Events.Subscription onProblem(Consumer<String> listener) {
        return problems.listen(listener);
    }

    public void report(String problem) {
        problems.report(problem);
    }

    /**
     * Runs a job on the room's thread, after those that came before it. One that throws is reported as a problem. None runs
     * once the room is closed, or has said that its document is of no more use.
     */
    public void post(Consumer<Script> job) {
        thread.execute(() -> {
            if (replica.isUsable()) {
                job.accept(script);
            }
        });
    }

    /** Runs a job as {@link #post} does, but after a pause. */
    public void postLater(Duration pause, Consumer<Script> job) {
        thread.later(pause, () -> {
            if (replica.isUsable()) {
                job.accept(script);
            }
        });
    }

    /** Runs a job as {@link #post} does, waits for it, and throws what it throws. */
    public <T> T call(Function<Script, T> job) {
        try {
            return thread.submit(() -> job.apply(script)).join();
        } catch (CompletionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            if (cause instanceof AssertionError assertion) {
                throw assertion;
            }
            throw cause instanceof RuntimeException failure
                    ? failure
                    : new IllegalStateException(RoomThread.describe(cause), cause);
        }
    }

    /** Listens on the room's thread to each batch of updates or presence from others that has changed anything. */
    public Events.Subscription onReceived(Consumer<Script> listener) {
        return inbox.batches.add(changed -> thread.runReporting(() -> listener.accept(script)));
    }

    /** Listens to the updates that are made here. */
    public Events.Subscription onUpdate(Consumer<byte[]> listener) {
        return replica.localUpdates.add(listener);
    }

    /** Queues an update that was made elsewhere. A malformed one is reported as a problem, and changes nothing. */
    public void receive(byte[] update) {
        try {
            inbox.add(update);
        } catch (InputException e) {
            problems.report(InputException.cause(e));
        }
    }

    public RoomFiles files() {
        return files;
    }

    /**
     * Runs the jobs that are queued, tells the others that we leave, and frees the state folder. It waits for that, and
     * stops a script that has been running for more than two seconds. It does not wait for the server to confirm anything.
     */
    @Override
    public void close() {
        if (replica.hurry()) {
            thread.execute(this::end);
            thread.end();
        }
        thread.awaitEnd();
    }

    private void end() {
        if (replica.isUsable()) {
            thread.runReporting(() -> replica.run(SharedDoc::leave));
        }
        connection.close();
        noteConfirmation();
        try {
            if (kept.isPresent()) {
                kept.get().close();
            }
            files.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            replica.close();
        }
    }
}
