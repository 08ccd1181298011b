package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ItemOutline;

/** Removes and moves what is selected, within a field or across blocks. */
public final class Ranges {
    private Ranges() {}

    /** Removes the selection. Whole blocks go without leaving an empty one, and selected cells are only emptied. */
    public static void delete(Transaction transaction) {
        Optional<CellSelection> cells = CellSelection.rectangle(transaction, transaction.selection());
        if (cells.isPresent()) {
            erase(transaction, cells.get().spans());
            transaction.caret(cells.get().start());
        } else if (transaction.selection() instanceof TextSelection text) {
            delete(transaction, text.from(), text.to());
        } else {
            int first = transaction.selectedBlocks().first();
            transaction.replace(first, transaction.selectedBlocks().size(), List.of());
            if (first == transaction.tree().slotOf(first) + 1) {
                transaction.caret(Position.startOf(first));
            } else {
                transaction.caretAtEnd(first - 1);
            }
            ListSeams.closeGap(transaction, first);
        }
    }

    /**
     * Removes the selection to make room for text, and returns the place for it. There is none only if the default block
     * has no text field.
     */
    public static Optional<Position> clear(Transaction transaction) {
        if (transaction.selection() instanceof BlockSelection) {
            int first = transaction.selectedBlocks().first();
            transaction.replace(first, transaction.selectedBlocks().size(), List.of());
            transaction.insertDefault(first, RichText.EMPTY);
        } else {
            delete(transaction);
        }
        return transaction.state().text().map(TextSelection::head);
    }

    static void delete(Transaction transaction, Position from, Position to) {
        if (from.block() != to.block()) {
            deleteAcross(transaction, from, to);
        } else if (!from.equals(to)) {
            transaction.caret(deleteInBlock(transaction, from, to));
        }
    }

    private static void erase(Transaction transaction, Stream<SelectedSpan> spans) {
        transaction.editFields(spans.filter(span -> !span.isEmpty())
                .map(SelectedSpan::deletion)
                .toList());
    }

    /**
     * Deletes a range within one block, and returns the place where it was. In a list, the items go with their text, and
     * what is left of the first and the last becomes one item. In any other block, the fields are only emptied.
     */
    static Position deleteInBlock(Transaction transaction, Position from, Position to) {
        BlockContent content = transaction.content(from.block());
        if (content.itemList().isEmpty() || from.sameField(to)) {
            erase(transaction, SelectedSpan.between(transaction, from, to));
            return from;
        }
        List<Item> items = content.items();
        RichText head = content.text(from.field()).slice(0, from.offset());
        RichText tail = content.text(to.field()).slice(to.offset());
        boolean wholeLines = to.offset() == 0
                && (to.field() > from.field() + 1 || !content.text(from.field()).isEmpty());
        boolean lastSurvives =
                head.isEmpty() && (wholeLines || !tail.isEmpty() || ItemOutline.hasChildren(items, to.field()));
        Item survivor = items.get(lastSurvives ? to.field() : from.field());
        items.subList(from.field(), to.field() + 1).clear();
        items.add(from.field(), lastSurvives && to.offset() == 0 ? survivor : survivor.withText(head.concat(tail)));
        ListBlocks result = new ListBlocks(transaction, content, items);
        Position place = result.startOf(from.block(), from.field()).at(from.offset());
        transaction.splice(result.blocks(), new TextSelection(from, to), TextSelection.caret(place));
        return place;
    }

    /** If the range begins with a whole line, what is left of its last block stays as it is. Otherwise that joins the first. */
    private static void deleteAcross(Transaction transaction, Position from, Position to) {
        BlockContent first = transaction.content(from.block());
        BlockContent last = transaction.content(to.block());
        boolean fromLineStart =
                from.offset() == 0 && (from.field() == 0 || first.itemList().isPresent());
        boolean keepsLast = !to.equals(last.end(to.block()))
                || to.equals(Position.startOf(to.block())) && (!last.isEmpty() || fromLineStart && !first.isEmpty());
        BlockTree tree = transaction.tree();
        boolean sameSlot = tree.slotOf(from.block()) == tree.slotOf(to.block());
        if (keepsLast) {
            deleteInBlock(transaction, Position.startOf(to.block()), to);
        }
        Containers.removeBetween(
                transaction,
                from.block() + 1,
                keepsLast ? to.block() : Containers.pastEnds(tree, from.block() + 1, to.block() + 1));
        if (keepsLast && fromLineStart && first.itemList().isPresent()) {
            ItemSplices.remove(
                    transaction,
                    new ItemRange(from.block(), from.field(), first.fields().size()));
            continueAt(transaction, from.field() == 0 ? from.block() : from.block() + 1);
            return;
        }
        deleteInBlock(transaction, from, first.end(from.block()));
        boolean goesOn =
                sameSlot || tree.isHead(from.block()) || !transaction.tree().isMarker(from.block() + 1);
        if (keepsLast
                && fromLineStart
                && goesOn
                && transaction.content(from.block()).isEmpty()) {
            transaction.remove(from.block());
            continueAt(transaction, from.block());
            return;
        }
        if (keepsLast
                && sameSlot
                && from.field() == transaction.content(from.block()).lastField()) {
            Joining.merge(transaction, from.block());
        }
        transaction.caret(from);
        ListSeams.closeGap(transaction, from.block() + 1);
    }

    private static void continueAt(Transaction transaction, int block) {
        transaction.caret(Position.startOf(block));
        ListSeams.closeGap(transaction, block);
    }

    /** Moves the selected text to a position outside it. Selected cells are not moved in this way. */
    public static void move(Transaction transaction, Position target) {
        if (!(transaction.selection() instanceof TextSelection text)
                || target.compareTo(text.from()) >= 0 && target.compareTo(text.to()) <= 0
                || CellSelection.rectangle(transaction, text).isPresent()) {
            return;
        }
        List<Block> moved =
                Copying.blocks(transaction).stream().map(Block::copy).toList();
        CommentClips.paste(
                transaction,
                moved,
                bare -> transaction.carryText(() -> {
                    transaction.caret(
                            transaction.track(() -> delete(transaction)).map(target, Mapping.Side.AFTER));
                    Inserting.withoutComments(transaction, bare, false);
                }));
    }
}
