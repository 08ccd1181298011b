package org.blocksmith.conflicts.internal;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.blocksmith.core.internal.page.Page;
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

    /** So many pixels of the text before a conflict stay in view. */
    private static final int ROOM_ABOVE = 60;

    private Conflicts() {}

    private static IntStream all(BlockTree tree) {
        return tree.heads().filter(head -> Conflict.is(tree.document().block(head)));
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

    /** Shows the first conflict with the caret in it, and returns false if there is none. */
    public static boolean goToFirst(Page page) {
        return goTo(page, all(page.editor().engine().tree()).findFirst());
    }

    /** Does the same for the conflict after the caret, or else for the first. */
    public static boolean goToNext(Page page) {
        Engine engine = page.editor().engine();
        int current = engine.state().selection().currentBlock();
        return goTo(page, all(engine.tree()).filter(head -> head > current).findFirst()) || goToFirst(page);
    }

    private static boolean goTo(Page page, OptionalInt head) {
        head.ifPresent(index -> {
            // The head is followed by the marker of the first version, and that by the version's first block.
            page.editor().engine().select(TextSelection.caret(Position.startOf(index + 2)));
            page.viewport().jumpTo(index, -ROOM_ABOVE);
        });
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
