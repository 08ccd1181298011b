package org.blocksmith.editing.internal.commands;

import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.internal.shared.BlockContent;

/** What Backspace and Delete do: they erase text, and at the edge of a block they join it with its neighbour. */
public final class Deleting {

    private Deleting() {}

    /** Erases the selection, or else one unit in the direction -1 or 1. At a field's edge it joins or moves on. */
    public static boolean key(Transaction transaction, int direction, TextUnit unit) {
        if (ToolKeys.press(transaction, direction < 0 ? Key.BACKSPACE : Key.DELETE)) {
            return true;
        }
        if (!(transaction.selection() instanceof TextSelection selection) || !selection.isCaret()) {
            Ranges.delete(transaction);
            return true;
        }
        Position at = selection.head();
        int reached = unit.step(transaction.text(at).text(), at.offset(), direction);
        if (reached != at.offset()) {
            Ranges.delete(transaction, at.at(Math.min(reached, at.offset())), at.at(Math.max(reached, at.offset())));
        } else if (at.field()
                != (direction < 0 ? 0 : transaction.content(at.block()).lastField())) {
            Navigation.tab(transaction, direction);
        } else {
            atBlockEdge(transaction, at.block(), direction);
        }
        return true;
    }

    private static void atBlockEdge(Transaction transaction, int index, int direction) {
        int other = index + direction;
        BlockContent here = transaction.content(index);
        if (other < 0 || other >= transaction.document().size()) {
            if (direction < 0 && here.isEmpty() && !transaction.tools().isDefault(here.block())) {
                transaction.remove(0);
                transaction.insertDefault(0, RichText.EMPTY);
            }
            return;
        }
        BlockContent neighbour = transaction.content(other);
        if (neighbour.isEmpty() && !here.isEmpty() || neighbour.ask(BlockTool::isContentless, false)) {
            transaction.remove(other);
        } else if (here.isEmpty()) {
            transaction.remove(index);
            Navigation.enter(transaction, Math.min(index, other), direction);
        } else if (!Joining.merge(transaction, Math.min(index, other))) {
            Navigation.enter(transaction, other, direction);
        }
    }
}
