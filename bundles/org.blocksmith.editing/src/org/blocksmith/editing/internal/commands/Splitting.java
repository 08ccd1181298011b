package org.blocksmith.editing.internal.commands;

import java.util.List;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.internal.shared.BlockContent;

/** What Enter does where no tool takes it: it splits the block, adds one, or goes on to the next field. */
public final class Splitting {

    private Splitting() {}

    public static boolean enter(Transaction transaction) {
        if (transaction.selection() instanceof BlockSelection) {
            return below(transaction);
        }
        if (CellSelection.of(transaction).isPresent()) {
            // In a table Enter only moves on, so it leaves selected text as it is.
            return ToolKeys.press(transaction, Key.ENTER);
        }
        Ranges.clear(transaction).ifPresent(at -> {
            if (!ToolKeys.press(transaction, Key.ENTER)) {
                split(transaction, at);
            }
        });
        return true;
    }

    /** Adds a default block below the selection, whatever the tool does with Enter. */
    public static boolean below(Transaction transaction) {
        transaction.insertDefault(
                transaction.tree().after(transaction.selection().lastBlock()), RichText.EMPTY);
        return true;
    }

    private static void split(Transaction transaction, Position at) {
        BlockContent content = transaction.content(at.block());
        RichText text = content.text(at.field());
        if (content.ask(BlockTool::enableLineBreaks, false)) {
            Typing.insert(transaction, "\n");
        } else if (content.isEmpty() && Indenting.stepOut(transaction, at.block())
                || ContainerKeys.enter(transaction, at)) {
            return;
        } else if (at.field() < content.lastField()) {
            Navigation.tab(transaction, 1);
        } else if (at.field() == 0 && at.offset() == 0 && !text.isEmpty()) {
            transaction.insert(at.block(), following(transaction, content, RichText.EMPTY));
        } else {
            Block head = at.offset() == text.length()
                    ? content.block()
                    : content.withText(at.field(), text.slice(0, at.offset()));
            Position next = Position.startOf(at.block() + 1);
            transaction.insertAt(at, List.of(head, following(transaction, content, text.slice(at.offset()))), next);
        }
    }

    private static Block following(Transaction transaction, BlockContent content, RichText text) {
        return Indenting.placedLike(
                transaction.tools(), content.block(), transaction.tools().createDefault(text));
    }
}
