package org.blocksmith.core.internal.overlay;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.find.Findings;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;

/**
 * Goes from match to match, and replaces them. What the user asks for while the search is under way waits, in its order, until enough is
 * known: for the next match the blocks up to it, and for Replace All the whole document.
 */
final class MatchCursor {
    private static final Labels LABELS = Labels.of(MatchCursor.class);

    private final EditorSession editor;
    private final Engine engine;
    private final Viewport viewport;
    private final Supplier<Optional<Findings>> findings;
    private final UnaryOperator<Search.Match> withReplacement;
    private final Deque<Request> waiting = new ArrayDeque<>();

    /** The match in a stub that was last gone to. Its text cannot be selected, so the selection does not say which it is. */
    private Optional<Search.Match> inStub = Optional.empty();

    private boolean answering;

    /** @param answer carries the request out, or returns false if the findings are not enough for that */
    private record Request(boolean startsAtSelection, Predicate<Findings> answer) {}

    /** @param findings gives what is known of the present document */
    MatchCursor(
            EditorSession editor,
            Viewport viewport,
            Supplier<Optional<Findings>> findings,
            UnaryOperator<Search.Match> withReplacement) {
        this.editor = editor;
        this.viewport = viewport;
        this.findings = findings;
        this.withReplacement = withReplacement;
        engine = editor.engine();
    }

    /** A user who has gone back to the text must not have the caret taken away by a match that comes late. */
    void follow(StateChange change) {
        if (!answering
                && change.isEdit()
                && !Displacement.isRemote(change)
                && (change.atSelection() || change.steps().isEmpty())) {
            waiting.removeIf(Request::startsAtSelection);
        }
    }

    void forgetRequests() {
        waiting.clear();
    }

    /** Carries out as many of the waiting requests as the findings allow. */
    void answerRequests() {
        if (answering) {
            return;
        }
        answering = true;
        try {
            while (!waiting.isEmpty()) {
                Request first = waiting.remove();
                if (findings.get().filter(first.answer()).isEmpty()) {
                    waiting.addFirst(first);
                    return;
                }
            }
        } finally {
            answering = false;
        }
    }

    private void request(boolean startsAtSelection, Predicate<Findings> answer) {
        waiting.add(new Request(startsAtSelection, answer));
        answerRequests();
    }

    /** Goes to the first match from the selection on. */
    void goToNearest() {
        request(true, found -> select(found, 0));
    }

    /** Goes to the next (1) or previous (-1) match, round the ends of the document. */
    void step(int direction) {
        request(true, found -> select(found, direction < 0 || selectedIn(found).isPresent() ? direction : 0));
    }

    /** Replaces the selected match, and goes to the next. */
    void replaceOne() {
        waiting.add(new Request(true, this::replaceSelected));
        goToNearest();
    }

    void replaceAll() {
        request(false, this::replaceAll);
    }

    /** The index of the match that is selected, if one is. */
    OptionalInt selectedIn(Findings found) {
        int next = found.firstFrom(start());
        Selection selected = currentInStub()
                .<Selection>map(Search.Match::selection)
                .orElse(engine.state().selection());
        return next < found.matches().size()
                        && found.matches().get(next).selection().equals(selected)
                ? OptionalInt.of(next)
                : OptionalInt.empty();
    }

    private Position start() {
        Selection selection = engine.state().selection();
        return selection instanceof TextSelection text
                ? text.from()
                : currentInStub().map(Search.Match::from).orElse(Position.startOf(selection.firstBlock()));
    }

    private Optional<Search.Match> currentInStub() {
        return inStub.filter(match ->
                engine.state().selection().equals(BlockSelection.of(match.from().block())));
    }

    private boolean select(Findings found, int distance) {
        Optional<Search.Match> wanted = found.neighbour(start(), distance);
        wanted.ifPresent(match -> {
            inStub = wanted.filter(any -> engine.content(match.from().block()).isStub());
            engine.select(inStub.isPresent() ? BlockSelection.of(match.from().block()) : match.selection());
            viewport.reveal(match.selection().head());
        });
        return wanted.isPresent() || found.isComplete();
    }

    /** This waits for the whole count, since the blocks that an edit changes are searched again only after that. */
    private boolean replaceSelected(Findings found) {
        if (found.isComplete()) {
            selectedIn(found)
                    .ifPresent(index ->
                            replace(found, withReplacement.apply(found.matches().get(index))));
        }
        return found.isComplete();
    }

    private void replace(Findings found, Search.Match match) {
        if (currentInStub().isPresent() || match.inAtom()) {
            select(found, 1);
        } else {
            engine.edit(Gesture.REPLACE, transaction -> {
                Search.replace(transaction, List.of(match));
                transaction.caret(match.from()
                        .at(match.from().offset() + match.replacement().length()));
            });
        }
    }

    private boolean replaceAll(Findings found) {
        if (found.isComplete() && !found.matches().isEmpty() && !engine.isReadOnly()) {
            List<Search.Match> all = Search.replaceable(
                    engine.probe(),
                    found.matches().stream().map(withReplacement).toList());
            int kept = found.matches().size() - all.size();
            engine.edit(Gesture.REPLACE, transaction -> {
                Search.replace(transaction, all);
                transaction.state().text().ifPresent(text -> transaction.caret(text.from()));
            });
            editor.notifier()
                    .show(
                            kept == 0
                                    ? LABELS.get("find.replaced", all.size())
                                    : LABELS.get("find.replacedBut", all.size(), kept));
        }
        return found.isComplete();
    }
}
