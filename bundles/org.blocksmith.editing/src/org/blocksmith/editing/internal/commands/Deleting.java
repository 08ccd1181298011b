package org.blocksmith.editing.internal.commands;

import java.util.HashMap;
import java.util.Map;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.model.json.JsonString;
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
        if (transaction.selection() instanceof BlockSelection blocks
                && blocks.anchor() == blocks.head()
                && !transaction.tree().isHead(blocks.head())
                && isCard(transaction.content(blocks.head()))) {
            deleteCard(transaction, blocks.head(), direction);
            return true;
        }
        if (!(transaction.selection() instanceof TextSelection selection) || !selection.isCaret()) {
            Ranges.delete(transaction);
            return true;
        }
        Position at = selection.head();
        BlockContent content = transaction.content(at.block());
        int reached = unit.step(transaction.text(at).text(), at.offset(), direction);
        boolean atBlockEdge = content.nextField(at.field(), direction) < 0;
        if (reached != at.offset()) {
            Ranges.delete(transaction, at.at(Math.min(reached, at.offset())), at.at(Math.max(reached, at.offset())));
        } else if (content.table().isPresent() && !(atBlockEdge && content.isEmpty())) {
            // The keys stop at a cell's border. Only a table without any text is removed by them.
            return true;
        } else if (atBlockEdge) {
            atBlockEdge(transaction, at.block(), direction);
        } else {
            Navigation.tab(transaction, direction);
        }
        return true;
    }

    /** Whether the block holds something besides its text, as an image or a stub does. Such a block goes only as a whole. */
    private static boolean isCard(BlockContent content) {
        if (!content.hasText()
                || content.itemList().isPresent()
                || content.table().isPresent()) {
            return !content.hasText();
        }
        Map<JsonPath, Json> blanks = new HashMap<>();
        content.fields().forEach(field -> blanks.put(field.path(), new JsonString("")));
        return content.ask(tool -> !tool.isEmpty(JsonPath.setAll(content.data(), blanks)), false);
    }

    private static void atBlockEdge(Transaction transaction, int index, int direction) {
        int other = index + direction;
        int upper = Math.min(index, other);
        BlockContent here = transaction.content(index);
        if (direction < 0 && isCard(here) && !transaction.tree().isHead(index)) {
            transaction.select(BlockSelection.of(index));
            return;
        }
        if (direction < 0 && Indenting.stepOut(transaction, index)
                || ContainerKeys.erase(transaction, index, direction)) {
            return;
        }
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
            ListSeams.closeGap(transaction, other);
        } else if (here.isEmpty()) {
            transaction.remove(index);
            reach(transaction, upper, direction);
            ListSeams.closeGap(transaction, index);
        } else if (ListSeams.areAlike(transaction.content(upper), transaction.content(upper + 1))) {
            ListSeams.join(transaction, upper);
        } else if (isCard(here) || isCard(neighbour)) {
            transaction.select(BlockSelection.of(isCard(here) ? index : other));
        } else if (Joining.merge(transaction, upper)) {
            ListSeams.closeGap(transaction, upper + 1);
        } else {
            Navigation.enter(transaction, other, direction);
        }
    }

    private static void reach(Transaction transaction, int index, int direction) {
        if (isCard(transaction.content(index))) {
            transaction.select(BlockSelection.of(index));
        } else {
            Navigation.enter(transaction, index, direction);
        }
    }

    /**
     * The caret goes back to the side that the key came from, so that one press too many does not erase the text beyond the
     * card. If there is no text on that side, an empty line takes the card's place.
     */
    private static void deleteCard(Transaction transaction, int index, int direction) {
        transaction.remove(index);
        int side = direction < 0 ? index : index - 1;
        if (side >= 0 && side < transaction.document().size() && !isCard(transaction.content(side))) {
            Navigation.enter(transaction, side, -direction);
            ListSeams.closeGap(transaction, index);
        } else {
            transaction.insertDefault(index, RichText.EMPTY);
        }
    }
}
