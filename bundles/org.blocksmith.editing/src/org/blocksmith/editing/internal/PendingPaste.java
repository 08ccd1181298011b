package org.blocksmith.editing.internal;

import java.util.List;
import org.blocksmith.editing.internal.commands.Inserting;
import org.blocksmith.editing.internal.commands.SelectedSpan;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.ReadOnlyException;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.api.Anchor;

/**
 * A paste that is still being read, while the user may go on writing. It goes in where it was asked for, wherever that
 * place has moved. It replaces what was selected then only if that is unchanged, so that it never deletes a newer word.
 */
final class PendingPaste {
    private final Engine engine;
    private final Selection asked;
    private final List<?> selected;
    private final Anchor anchor;

    PendingPaste(Engine engine) {
        this.engine = engine;
        Transaction probe = engine.probe();
        asked = probe.selection();
        selected = contents(probe, asked);
        anchor = asked instanceof TextSelection text
                ? engine.anchors().add(text, Mapping.Side.BEFORE)
                : engine.anchors().add(TextSelection.caret(Position.startOf(asked.firstBlock())), Mapping.Side.BEFORE);
    }

    /** What a selection holds, in a form that can be compared. */
    private static List<?> contents(Transaction transaction, Selection selection) {
        List<Block> blocks = transaction.document().blocks();
        return selection instanceof TextSelection
                ? List.of(
                        selection.lastBlock() - selection.firstBlock(),
                        SelectedSpan.in(transaction, selection)
                                .map(SelectedSpan::selected)
                                .toList())
                : blocks.subList(selection.firstBlock(), Math.min(blocks.size(), selection.lastBlock() + 1));
    }

    /** @throws ReadOnlyException if the editor was made read-only meanwhile */
    void insert(List<Block> blocks, boolean plain) {
        try {
            if (!blocks.isEmpty()) {
                engine.change(
                        Gesture.PASTE,
                        transaction -> insert(transaction, () -> Inserting.blocks(transaction, blocks, plain)));
            }
        } finally {
            anchor.release();
        }
    }

    private void insert(Transaction transaction, Runnable paste) {
        Selection target = target(transaction);
        Selection own = transaction.selection();
        if (target.equals(
                own instanceof TextSelection text
                        ? new TextSelection(text.from(), text.to())
                        : new BlockSelection(own.firstBlock(), own.lastBlock()))) {
            paste.run();
            return;
        }
        transaction.aside(() -> {
            transaction.select(target);
            // A block without text has taken the place. Pasting over it would delete it.
            if (target instanceof TextSelection && transaction.state().text().isEmpty()) {
                transaction.insertDefault(target.firstBlock(), RichText.EMPTY);
            }
            paste.run();
        });
    }

    private Selection target(Transaction transaction) {
        int first = anchor.position().block();
        Selection now = asked instanceof TextSelection
                ? anchor.range()
                : new BlockSelection(first, first + asked.lastBlock() - asked.firstBlock());
        return contents(transaction, now).equals(selected) ? now : TextSelection.caret(anchor.position());
    }
}
