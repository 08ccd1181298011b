package org.blocksmith.core.internal.comments;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.State;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.comments.CommentIndex;
import org.blocksmith.tools.internal.comments.PlacedThread;

/** The threads that a page shows, with the new ones that are not yet posted, and the one that the user is at. */
final class Threads {
    private final Engine engine;
    private final Drafts drafts;
    private final AuthorInks authors = new AuthorInks();
    private CommentIndex index;
    private State state;

    /** The thread whose card is open. */
    private Optional<String> open = Optional.empty();

    /** The thread that the user has gone to. It is the active one until the selection moves on. */
    private Optional<String> visited = Optional.empty();

    private Optional<PlacedThread> active = Optional.empty();

    Threads(Engine engine, Drafts drafts) {
        this.engine = engine;
        this.drafts = drafts;
        state = engine.state();
        index = new CommentIndex(state.document(), engine.tools());
        findActive();
    }

    void follow(StateChange change) {
        state = change.after();
        if (change.isEdit()) {
            index.follow(change.steps(), state.document());
        } else {
            index = new CommentIndex(state.document(), engine.tools());
        }
        if (change.changesDocument()) {
            drafts.follow();
        }
        if (!Displacement.isRemote(change) && !change.before().selection().equals(state.selection())) {
            visited = Optional.empty();
        }
        findActive();
    }

    AuthorInks authors() {
        return authors;
    }

    /** Whether there is nothing at all to show, as in most documents. */
    boolean isEmpty() {
        return index.isEmpty() && drafts.threads().isEmpty();
    }

    boolean needMargin() {
        return index.hasUnresolved() || !drafts.threads().isEmpty();
    }

    /** The posted threads, also the resolved ones. */
    List<PlacedThread> all() {
        return index.all();
    }

    int count() {
        return index.count();
    }

    Optional<PlacedThread> byId(String id) {
        return index.thread(id).or(() -> drafts.thread(id));
    }

    /** The threads to show that have a place in the blocks from one index up to another, and perhaps some near them. */
    Stream<PlacedThread> shownAround(int from, int end) {
        return Stream.concat(index.around(from, end).stream(), drafts.threads().stream())
                .filter(placed -> !placed.thread().isResolved()
                        || open.or(() -> visited).equals(Optional.of(placed.id()))
                        || !drafts.text(placed.id()).isBlank());
    }

    Optional<PlacedThread> open() {
        return open.flatMap(this::byId);
    }

    void visit(String id, boolean opens) {
        visited = Optional.of(id);
        open = visited.filter(any -> opens);
        findActive();
    }

    void close() {
        open = Optional.empty();
        findActive();
    }

    /** Ends the visit to a thread, so that it leaves the margin if it is resolved. */
    void leave(String id) {
        visited = visited.filter(own -> !own.equals(id));
        open = open.filter(own -> !own.equals(id));
        findActive();
    }

    /** Whether the caret is in the thread's text, or in the block that it is about. */
    boolean hasCaret(PlacedThread placed) {
        Position caret = caret();
        return placed.isOnBlock()
                ? placed.block() == caret.block()
                : placed.ranges().stream()
                        .anyMatch(range -> range.from().compareTo(caret) <= 0 && caret.compareTo(range.to()) <= 0);
    }

    /** The open thread, or the one that the user has gone to, or the one with the shortest text at the caret. */
    Optional<PlacedThread> active() {
        return active;
    }

    boolean isActive(PlacedThread placed) {
        return active.filter(own -> own.id().equals(placed.id())).isPresent();
    }

    private void findActive() {
        int block = state.selection().currentBlock();
        active = isEmpty()
                ? Optional.empty()
                : open.or(() -> visited)
                        .flatMap(this::byId)
                        .or(() -> shownAround(block, block + 1)
                                .filter(this::hasCaret)
                                .min(Comparator.comparing(PlacedThread::isOnBlock)
                                        .thenComparingInt(
                                                placed -> placed.quoted().length())));
    }

    private Position caret() {
        return state.text()
                .map(TextSelection::head)
                .orElse(Position.startOf(state.selection().currentBlock()));
    }

    /** The next (1) or previous (-1) thread from the visited one or the caret. After the last comes the first. */
    Optional<PlacedThread> beyond(int direction) {
        List<PlacedThread> shown = shownAround(0, state.document().size())
                .sorted(Comparator.comparing(PlacedThread::start))
                .toList();
        if (shown.isEmpty()) {
            return Optional.empty();
        }
        int at = open.or(() -> visited)
                .map(shown.stream().map(PlacedThread::id).toList()::indexOf)
                .orElse(-1);
        long before = shown.stream()
                .filter(placed -> placed.start().compareTo(caret()) < (direction > 0 ? 0 : 1))
                .count();
        return Optional.of(
                shown.get(Math.floorMod(at >= 0 ? at + direction : direction > 0 ? before : before - 1, shown.size())));
    }
}
