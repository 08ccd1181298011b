package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Optional;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Edit;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.internal.shared.BlockContent;

/** Offers a key to the current block's tool, and then to its list of items or its table. */
public final class ToolKeys {

    private ToolKeys() {}

    /** Returns false if neither took the key. */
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
            return content.itemList().isPresent()
                    ? ItemKeys.press(transaction, key, selection)
                    : CellKeys.press(transaction, key);
        }
        Block block = content.block().withData(edit.get().data());
        Optional<TextSelection> typed = typedAtCaret(content, selection, edit.get());
        if (typed.isPresent()) {
            Position caret = edit.get().selection().head().inBlock(index);
            transaction.splice(
                    List.of(block), typed.get(), new TextSelection(typed.get().from(), caret));
        } else {
            transaction.set(index, block);
        }
        if (edit.get().leavesBlock()) {
            transaction.insertDefault(transaction.tree().after(index), RichText.EMPTY);
        } else {
            transaction.select(inBlock(edit.get().selection(), index));
        }
        return true;
    }

    /**
     * The range that the tool has replaced, if all it did was to type or erase at the caret. A comparison alone could
     * not tell at which of several equal characters that happened.
     */
    private static Optional<TextSelection> typedAtCaret(BlockContent content, TextSelection selection, Edit edit) {
        Position from = selection.from();
        Position caret = edit.selection().head();
        if (!edit.selection().isCaret() || !caret.sameField(from.inBlock(0))) {
            return Optional.empty();
        }
        Field field = content.fields().get(from.field());
        String before = content.text(from.field()).text();
        String after = field.read(edit.data()).text();
        int end = before.length() - (after.length() - caret.offset());
        int start = Math.min(from.offset(), Math.min(caret.offset(), end));
        boolean fits = start >= 0
                && end <= before.length()
                && before.regionMatches(0, after, 0, start)
                && before.endsWith(after.substring(caret.offset()))
                && field.path()
                        .set(content.data(), field.path().get(edit.data()))
                        .equals(edit.data());
        return fits ? Optional.of(new TextSelection(from.at(start), from.at(end))) : Optional.empty();
    }

    private static TextSelection inBlock(TextSelection selection, int index) {
        return new TextSelection(
                selection.anchor().inBlock(index), selection.head().inBlock(index));
    }
}
