package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.editing.internal.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.BlockContent;
import org.blocksmith.tools.internal.Toolkit;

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

    /** Removes the selection to make room for text. Empty only if the default block has no text field. */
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
        if (from.sameField(to)) {
            transaction.setText(from, transaction.text(from).replace(from.offset(), to.offset(), RichText.EMPTY));
        } else if (from.block() == to.block()) {
            transaction.set(from.block(), cut(transaction.content(from.block()), from, to));
        } else {
            deleteAcross(transaction, from, to);
            return;
        }
        transaction.caret(from);
    }

    private static void deleteAcross(Transaction transaction, Position from, Position to) {
        BlockContent first = transaction.content(from.block());
        BlockContent last = transaction.content(to.block());
        List<Block> kept = new ArrayList<>(List.of(cut(first, from, first.end(from.block()))));
        if (!to.equals(last.end(to.block())) || to.equals(Position.startOf(to.block())) && !last.isEmpty()) {
            kept.add(cut(last, Position.startOf(to.block()), to));
        }
        transaction.replace(from.block(), to.block() - from.block() + 1, kept);
        if (kept.size() > 1
                && transaction.content(from.block()).isEmpty()
                && from.equals(Position.startOf(from.block()))) {
            transaction.remove(from.block());
        } else if (kept.size() > 1
                && from.field() == transaction.content(from.block()).lastField()) {
            Joining.merge(transaction, from.block());
        }
        transaction.caret(from);
    }

    /** The block without the text between two positions in it. Items go; other fields are emptied. */
    static Block cut(BlockContent content, Position from, Position to) {
        if (content.itemList().isEmpty() || from.sameField(to)) {
            return SelectedSpan.edit(
                    content,
                    SelectedSpan.inBlock(content, from.block(), new TextSelection(from, to)),
                    span -> span.text().replace(span.start().offset(), span.end(), RichText.EMPTY));
        }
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
        Toolkit tools = transaction.tools();
        if (from.sameField(to)) {
            return text.isCaret()
                    ? List.of()
                    : List.of(tools.createDefault(transaction.text(from).slice(from.offset(), to.offset())));
        }
        BlockContent last = transaction.content(to.block());
        blocks.set(blocks.size() - 1, cut(last, to, last.end(to.block())));
        blocks.set(0, cut(tools.content(blocks.get(0)), Position.startOf(from.block()), from));
        return blocks;
    }

    /** Moves the selected text to a position outside it. */
    public static void move(Transaction transaction, Position target) {
        if (!(transaction.selection() instanceof TextSelection text)
                || target.compareTo(text.from()) >= 0 && target.compareTo(text.to()) <= 0) {
            return;
        }
        List<Block> moved = copy(transaction).stream().map(Block::copy).toList();
        // What lies after the removed text keeps its distance from the end: of the document, its block and its field.
        int blocksAfter = transaction.document().size() - target.block();
        int fieldsAfter = transaction.content(target.block()).lastField() - target.field();
        int charactersAfter = transaction.text(target).length() - target.offset();
        delete(transaction);
        Position place = target;
        if (target.compareTo(text.to()) > 0) {
            int block = transaction.document().size() - blocksAfter;
            place = new Position(block, Math.max(0, transaction.content(block).lastField() - fieldsAfter), 0);
            place = place.at(transaction.text(place).length() - charactersAfter);
        }
        transaction.caret(place);
        Inserting.blocks(transaction, moved, false);
    }
}
