package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Removes and copies what is selected, within a field or across blocks. */
public final class Ranges {

    private Ranges() {}

    /** Removes the selection. Whole blocks go without leaving an empty one. */
    public static void delete(Transaction transaction) {
        if (transaction.selection() instanceof TextSelection text) {
            delete(transaction, text.from(), text.to());
            return;
        }
        int first = transaction.selection().firstBlock();
        transaction.replace(first, transaction.selection().lastBlock() - first + 1, List.of());
        if (first == 0) {
            transaction.caret(Position.startOf(0));
        } else {
            transaction.caretAtEnd(first - 1);
        }
    }

    /**
     * Removes the selection to make room for text, and returns the place for it. There is none only if the default
     * block has no text field.
     */
    public static Optional<Position> clear(Transaction transaction) {
        if (transaction.selection() instanceof BlockSelection blocks) {
            int first = blocks.firstBlock();
            transaction.replace(first, blocks.lastBlock() - first + 1, List.of());
            transaction.insertDefault(first, RichText.EMPTY);
        } else {
            delete(transaction);
        }
        return transaction.state().text().map(TextSelection::head);
    }

    static void delete(Transaction transaction, Position from, Position to) {
        if (from.equals(to)) {
            return;
        }
        if (from.block() == to.block()) {
            deleteInBlock(transaction, from, to);
        } else {
            deleteAcross(transaction, from, to);
        }
        transaction.caret(from);
    }

    /**
     * Deletes a range within one block. In a list, the items go with their text. In any other block, the fields are
     * only emptied.
     */
    private static void deleteInBlock(Transaction transaction, Position from, Position to) {
        BlockContent content = transaction.content(from.block());
        TextSelection range = new TextSelection(from, to);
        if (content.itemList().isEmpty() || from.sameField(to)) {
            transaction.editFields(SelectedSpan.in(transaction, range)
                    .filter(span -> !span.isEmpty())
                    .map(SelectedSpan::deletion)
                    .toList());
        } else {
            transaction.splice(List.of(withoutItems(content, from, to)), range, TextSelection.caret(from));
        }
    }

    private static void deleteAcross(Transaction transaction, Position from, Position to) {
        BlockContent last = transaction.content(to.block());
        boolean keepsLast =
                !to.equals(last.end(to.block())) || to.equals(Position.startOf(to.block())) && !last.isEmpty();
        if (keepsLast) {
            deleteInBlock(transaction, Position.startOf(to.block()), to);
        }
        deleteInBlock(transaction, from, transaction.content(from.block()).end(from.block()));
        transaction.replace(from.block() + 1, to.block() - from.block() - (keepsLast ? 1 : 0), List.of());
        if (keepsLast && transaction.content(from.block()).isEmpty() && from.equals(Position.startOf(from.block()))) {
            transaction.remove(from.block());
        } else if (keepsLast
                && from.field() == transaction.content(from.block()).lastField()) {
            Joining.merge(transaction, from.block());
        }
    }

    /**
     * The list without the text between two positions in different items. What is left of those two becomes one item.
     */
    private static Block withoutItems(BlockContent content, Position from, Position to) {
        List<Item> items = content.items();
        RichText joined = content.text(from.field())
                .slice(0, from.offset())
                .concat(content.text(to.field()).slice(to.offset()));
        Item survivor = items.get(from.field() == 0 && from.offset() == 0 ? to.field() : from.field());
        items.subList(from.field(), to.field() + 1).clear();
        items.add(from.field(), survivor.withText(joined));
        return content.withItems(items);
    }

    /** The selection as blocks. Text within one field comes as a default block. */
    public static List<Block> copy(Transaction transaction) {
        Selection selection = transaction.selection();
        List<Block> blocks = new ArrayList<>(
                transaction.document().blocks().subList(selection.firstBlock(), selection.lastBlock() + 1));
        if (!(selection instanceof TextSelection text)) {
            return blocks;
        }
        Position from = text.from();
        Position to = text.to();
        ConfiguredTools tools = transaction.tools();
        if (from.sameField(to)) {
            return text.isCaret()
                    ? List.of()
                    : List.of(tools.createDefault(transaction.text(from).slice(from.offset(), to.offset())));
        }
        Transaction scratch = transaction.fork();
        deleteInBlock(scratch, to, scratch.content(to.block()).end(to.block()));
        deleteInBlock(scratch, Position.startOf(from.block()), from);
        return scratch.document().blocks().subList(from.block(), to.block() + 1);
    }

    /** Moves the selected text to a position outside it. */
    public static void move(Transaction transaction, Position target) {
        if (!(transaction.selection() instanceof TextSelection text)
                || target.compareTo(text.from()) >= 0 && target.compareTo(text.to()) <= 0) {
            return;
        }
        List<Block> moved = copy(transaction).stream().map(Block::copy).toList();
        transaction.carryText(() -> {
            transaction.caret(transaction.track(() -> delete(transaction)).map(target, Mapping.Side.AFTER));
            Inserting.blocks(transaction, moved, false);
        });
    }
}
