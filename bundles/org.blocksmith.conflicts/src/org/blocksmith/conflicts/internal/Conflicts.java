package org.blocksmith.conflicts.internal;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Position;
import org.blocksmith.model.Step;
import org.blocksmith.model.TextSelection;
import org.blocksmith.review.internal.merge.Conflict;
import org.blocksmith.review.internal.merge.Resolution;
import org.blocksmith.tools.internal.shared.BlockTree;

/** Finds and decides the conflicts in an editor. A conflict is known by the index of its head in the editor's tree. */
public final class Conflicts {

    private Conflicts() {}

    private static IntStream all(BlockTree tree) {
        return tree.markers()
                .map(marker -> marker - 1)
                .filter(index ->
                        tree.isHead(index) && Conflict.is(tree.document().block(index)));
    }

    /** The innermost conflict that is selected or holds the caret. */
    public static OptionalInt atSelection(Engine engine) {
        BlockTree tree = engine.tree();
        int current = tree.headAt(engine.state().selection().currentBlock());
        return IntStream.concat(IntStream.of(current), tree.ancestors(current))
                .filter(index ->
                        tree.isHead(index) && Conflict.is(tree.document().block(index)))
                .findFirst();
    }

    /** Puts the caret into the first conflict, and returns false if there is none. */
    public static boolean goToFirst(Engine engine) {
        return goTo(engine, all(engine.tree()).findFirst());
    }

    /** Puts the caret into the conflict after it, or else into the first. Returns false if there is none. */
    public static boolean goToNext(Engine engine) {
        int current = engine.state().selection().currentBlock();
        return goTo(engine, all(engine.tree()).filter(head -> head > current).findFirst()) || goToFirst(engine);
    }

    private static boolean goTo(Engine engine, OptionalInt head) {
        // The head is followed by the marker of the first version, and that by the version's first block.
        head.ifPresent(index -> engine.select(TextSelection.caret(Position.startOf(index + 2))));
        return head.isPresent();
    }

    /** Resolves the conflict as one undo step, and puts the caret where it was. */
    public static void resolve(Engine engine, int head, Resolution resolution) {
        engine.edit(Gesture.CHANGE, transaction -> {
            int caret = head;
            for (Step.Replace step : resolution.steps(transaction.tree(), head, transaction.tools())) {
                transaction.replace(step.index(), step.removed().size(), step.inserted());
                caret += step.index() < head
                        ? step.inserted().size() - step.removed().size()
                        : 0;
            }
            transaction.caret(Position.startOf(caret));
        });
    }
}
