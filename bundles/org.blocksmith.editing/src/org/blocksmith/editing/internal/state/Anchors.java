package org.blocksmith.editing.internal.state;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.Stretch;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.api.Anchor;

/**
 * The anchors of one editor. A mapping cannot say where in deleted text an anchor was, so an anchor that loses text
 * remembers its place in the revision that is being left, and goes back there when undo or redo returns to that
 * revision.
 */
public final class Anchors {
    private final Supplier<Bounds> bounds;
    private final Supplier<Optional<Transaction>> openTransaction;
    private final Set<FollowingAnchor> all = Collections.newSetFromMap(new WeakHashMap<>());

    Anchors(Supplier<Bounds> bounds, Supplier<Optional<Transaction>> openTransaction) {
        this.bounds = bounds;
        this.openTransaction = openTransaction;
    }

    /** An anchor over the range. If that is a caret, the anchor stays with the character on the given side. */
    public Anchor add(TextSelection range, Mapping.Side side) {
        TextSelection valid = bounds.get().clampRange(range);
        FollowingAnchor anchor =
                new FollowingAnchor(new AnchorPlace(List.of(new TextSelection(valid.from(), valid.to())), side, false));
        all.add(anchor);
        return anchor;
    }

    /**
     * Takes all anchors through a change that is being committed.
     *
     * @param drafts the list of the transaction's mappings, which tells the anchors that have begun to follow it
     */
    void follow(Supplier<Mapping> mapping, List<Mapping> drafts, History.Transition transition) {
        if (!all.isEmpty()) {
            Mapping known = mapping.get();
            ChangedBlocks changed = ChangedBlocks.of(known);
            all.forEach(anchor -> anchor.follow(known, changed, drafts, transition));
        }
    }

    /** The blocks outside of which a mapping changes no position. A key changes one, so most anchors need no work. */
    private record ChangedBlocks(int first, int last) {
        static ChangedBlocks of(Mapping mapping) {
            List<Stretch> kept = mapping.stretches();
            if (kept.isEmpty()) {
                return new ChangedBlocks(0, Integer.MAX_VALUE);
            }
            Stretch head = kept.get(0);
            Stretch tail = kept.get(kept.size() - 1);
            boolean keepsStart =
                    head.from().equals(Position.startOf(0)) && head.target().equals(head.from());
            boolean keepsRest = tail.end().equals(Stretch.END)
                    && tail.target().block() == tail.from().block();
            return new ChangedBlocks(
                    keepsStart ? head.end().block() : 0, keepsRest ? tail.from().block() : Integer.MAX_VALUE);
        }

        boolean reach(AnchorPlace place) {
            for (TextSelection part : place.parts()) {
                if (part.lastBlock() >= first && part.firstBlock() <= last) {
                    return true;
                }
            }
            return false;
        }
    }

    /** The place of an anchor after the first {@code count} mappings of a transaction that is still open. */
    private record Draft(List<Mapping> mappings, int count, AnchorPlace place) {
        Draft caughtUp() {
            AnchorPlace now = place;
            for (Mapping mapping : mappings.subList(count, mappings.size())) {
                now = now.map(mapping);
            }
            return new Draft(mappings, mappings.size(), now);
        }
    }

    private final class FollowingAnchor implements Anchor {
        /** The revisions are held weakly, so a place is forgotten with the history that could lead back to it. */
        private final Map<History.Revision, AnchorPlace> remembered = new WeakHashMap<>(0);

        private AnchorPlace committed;
        private Optional<Draft> draft;

        /** An anchor that is made within a transaction also needs a place in case the transaction fails. */
        FollowingAnchor(AnchorPlace place) {
            Optional<Transaction> open = openTransaction.get();
            draft = open.map(transaction ->
                    new Draft(transaction.mappings(), transaction.mappings().size(), place));
            committed = open.map(transaction -> place.map(transaction.mapping().invert()))
                    .orElse(place);
        }

        private AnchorPlace place() {
            Optional<Transaction> open = openTransaction.get();
            if (open.isEmpty()) {
                return committed;
            }
            List<Mapping> mappings = open.get().mappings();
            Draft now = draftOf(mappings)
                    .orElseGet(() -> new Draft(mappings, 0, committed))
                    .caughtUp();
            draft = Optional.of(now);
            return now.place();
        }

        private Optional<Draft> draftOf(List<Mapping> mappings) {
            return draft.filter(known -> known.mappings() == mappings);
        }

        void follow(Mapping mapping, ChangedBlocks changed, List<Mapping> drafts, History.Transition transition) {
            if (draft.isEmpty() && !changed.reach(committed)) {
                committed = remembered.getOrDefault(transition.reached(), committed);
                return;
            }
            AnchorPlace after =
                    draftOf(drafts).map(known -> known.caughtUp().place()).orElseGet(() -> committed.map(mapping));
            if (!after.map(mapping.invert()).equals(committed)) {
                remembered.computeIfAbsent(
                        transition.left(),
                        revision -> committed.map(transition.sinceLeft().invert()));
            }
            committed = remembered.getOrDefault(transition.reached(), after);
            draft = Optional.empty();
        }

        @Override
        public TextSelection range() {
            return bounds.get().clampRange(place().extent());
        }

        @Override
        public boolean isDeleted() {
            return place().deleted();
        }

        @Override
        public void release() {
            all.remove(this);
        }
    }
}
