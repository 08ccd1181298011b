package org.blocksmith.editing.internal.commands;

import java.util.Optional;
import org.blocksmith.editing.internal.Transaction;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Edit;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.internal.BlockContent;

/** Offers a key to the current block's tool, and then to its list of items. */
public final class ToolKeys {

    private ToolKeys() {}

    /** False if neither took the key. */
    public static boolean press(Transaction transaction, Key key) {
        if (!(transaction.selection() instanceof TextSelection selection)
                || selection.firstBlock() != selection.lastBlock()) {
            return false;
        }
        int index = selection.firstBlock();
        BlockContent content = transaction.content(index);
        Optional<Edit> edit = selection.anchor().sameField(selection.head())
                ? content.ask(tool -> tool.onKey(key, content.data(), inBlock(selection, 0)), Optional.<Edit>empty())
                : Optional.empty();
        if (edit.isEmpty()) {
            return content.itemList().isPresent() && ItemKeys.press(transaction, key, selection);
        }
        transaction.set(index, content.block().withData(edit.get().data()));
        if (edit.get().selection().currentBlock() > 0) {
            transaction.insertDefault(index + 1, RichText.EMPTY);
        } else {
            transaction.select(inBlock(edit.get().selection(), index));
        }
        return true;
    }

    private static TextSelection inBlock(TextSelection selection, int index) {
        return new TextSelection(
                selection.anchor().inBlock(index), selection.head().inBlock(index));
    }
}
