package org.blocksmith.editing.internal.commands;

import java.util.LinkedHashSet;
import java.util.Set;
import org.blocksmith.editing.internal.state.BlockRange;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Mark;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;

/** Moves the caret and the selection in ways that need no geometry. Directions are -1 and 1. */
public final class Navigation {

    private Navigation() {}

    /** Enters a block from before or after it. One without text is selected. */
    public static void enter(Transaction transaction, int block, int direction) {
        if (direction > 0) {
            transaction.caret(Position.startOf(block));
        } else {
            transaction.caretAtEnd(block);
        }
    }

    /** Goes to the next field or block, and returns false at either end of the document. */
    public static boolean tab(Transaction transaction, int direction) {
        int block = transaction.selection().currentBlock();
        if (transaction.selection() instanceof TextSelection text) {
            int field = transaction.content(block).nextField(text.head().field(), direction);
            if (field >= 0) {
                transaction.caret(new Position(block, field, direction > 0 ? 0 : Integer.MAX_VALUE));
                return true;
            }
        }
        int next = next(transaction, direction);
        if (next >= 0) {
            enter(transaction, next, direction);
        }
        return next >= 0;
    }

    /** The block at which the caret stops next, or -1. A container that is selected as a block is left as a whole. */
    private static int next(Transaction transaction, int direction) {
        int block = transaction.selection().currentBlock();
        boolean whole = direction > 0 && transaction.selection() instanceof BlockSelection;
        return transaction.visibility().next(whole ? transaction.tree().after(block) - 1 : block, direction);
    }

    /** What the left and right arrows do. The direction is that of reading, not that on the screen. */
    public static void step(Transaction transaction, int direction, TextUnit unit, boolean extend) {
        if (!(transaction.selection() instanceof TextSelection text)) {
            stepBlocks(transaction, direction, extend);
            return;
        }
        if (!extend && !text.isCaret()) {
            transaction.caret(direction < 0 ? text.from() : text.to());
            return;
        }
        Position head = text.head();
        int reached = unit.step(transaction.text(head).text(), head.offset(), direction);
        int field = transaction.content(head.block()).nextField(head.field(), direction);
        boolean atEdge = reached == head.offset();
        boolean inCells = CellSelection.rectangle(transaction, text).isPresent()
                || atEdge && field >= 0 && CellSelection.of(transaction).isPresent();
        if (extend && inCells) {
            CellKeys.extend(transaction, 0, direction);
        } else if (!extend && atEdge && leaveCode(transaction)) {
            return;
        } else if (!atEdge) {
            moveTo(transaction, head.at(reached), extend);
        } else if (field >= 0) {
            moveTo(transaction, new Position(head.block(), field, direction > 0 ? 0 : Integer.MAX_VALUE), extend);
        } else {
            leave(transaction, direction, extend);
        }
    }

    /** At the edge of a field, the caret first steps out of inline code, which would otherwise go on with whatever is typed. */
    private static boolean leaveCode(Transaction transaction) {
        Set<Mark> marks = new LinkedHashSet<>(Typing.marks(transaction));
        boolean inCode = marks.removeIf(mark -> transaction.tools().isCode(Set.of(mark)));
        if (inCode) {
            transaction.setPendingMarks(marks);
        }
        return inCode;
    }

    /** What Up and Down do while whole blocks are selected: they select the block before or after those. */
    public static void moveBlockSelection(Transaction transaction, int direction) {
        int edge = direction < 0
                ? transaction.selection().firstBlock()
                : transaction.selection().lastBlock();
        BlockTree tree = transaction.tree();
        int beyond = tree.sibling(edge, direction) >= 0
                ? tree.sibling(edge, direction)
                : transaction.visibility().next(direction > 0 ? tree.after(edge) - 1 : edge, direction);
        if (beyond >= 0 || direction < 0 || transaction.content(edge).hasText()) {
            transaction.select(BlockSelection.of(beyond >= 0 ? beyond : edge));
        } else {
            transaction.select(BlockSelection.of(edge));
            leave(transaction, direction, false);
        }
    }

    /** Extends a selection of whole blocks, or goes from it into the text. */
    public static void stepBlocks(Transaction transaction, int direction, boolean extend) {
        Selection selection = transaction.selection();
        int edge = direction < 0 ? selection.firstBlock() : selection.lastBlock();
        if (extend && selection instanceof BlockSelection blocks) {
            int sibling = transaction.tree().sibling(blocks.head(), direction);
            int parent = transaction.tree().parent(blocks.head());
            transaction.select(
                    sibling >= 0
                            ? new BlockSelection(blocks.anchor(), sibling)
                            : parent >= 0 ? BlockSelection.of(parent) : blocks);
        } else if (transaction.content(edge).hasText()
                || transaction.visibility().isOpen(edge)
                || selection.firstBlock() != selection.lastBlock()) {
            enter(transaction, edge, -direction);
        } else {
            leave(transaction, direction, false);
        }
    }

    /** Goes on from the edge of the current block. Past a last block of another kind, a default block is added. */
    public static void leave(Transaction transaction, int direction, boolean extend) {
        int block = transaction.selection().currentBlock();
        int next = next(transaction, direction);
        if (next < 0) {
            if (direction > 0 && !extend) {
                addAtEnd(transaction, block);
            }
        } else if (extend) {
            moveTo(transaction, textFrom(transaction, next, direction), true);
        } else {
            enter(transaction, next, direction);
        }
    }

    /** Adds a default block at the document's end, unless the block is such a one. */
    public static void addAtEnd(Transaction transaction, int block) {
        if (transaction.tree().depth(block) > 0
                || !transaction.tools().isDefault(transaction.document().block(block))) {
            transaction.insertDefault(transaction.document().size(), RichText.EMPTY);
        }
    }

    /**
     * The first place with text that is reached from the block in the direction. If there is none, it is the block
     * itself.
     */
    public static Position textFrom(Transaction transaction, int block, int direction) {
        for (int index = block; index >= 0; index = transaction.visibility().next(index, direction)) {
            BlockContent content = transaction.content(index);
            if (content.hasText()) {
                return direction > 0 ? Position.startOf(index) : content.end(index);
            }
        }
        return Position.startOf(block);
    }

    /** Puts the caret at the position, or extends the selection to it. */
    public static void moveTo(Transaction transaction, Position position, boolean extend) {
        if (extend && transaction.selection() instanceof TextSelection text) {
            transaction.select(new TextSelection(text.anchor(), position));
        } else if (extend && transaction.selection() instanceof BlockSelection blocks) {
            transaction.select(new BlockSelection(blocks.anchor(), position.block()));
        } else {
            transaction.caret(position);
        }
    }

    /** Ctrl+A widens: the field's text, the block if it has several fields, all blocks of its slot, their container, and so on. */
    public static void selectAll(Transaction transaction) {
        if (transaction.selection() instanceof TextSelection text && text.firstBlock() == text.lastBlock()) {
            Position head = text.head();
            TextSelection field =
                    new TextSelection(head.at(0), head.at(transaction.text(head).length()));
            if (text.anchor().sameField(head)
                    && !(text.from().equals(field.from()) && text.to().equals(field.to()))) {
                transaction.select(field);
                return;
            }
            if (transaction.content(head.block()).lastField() > 0) {
                transaction.select(BlockSelection.of(head.block()));
                return;
            }
        }
        BlockTree tree = transaction.tree();
        BlockRange selected = transaction.selectedBlocks();
        int slot = tree.slotOf(selected.first());
        boolean hasAll = selected.first() == slot + 1 && selected.end() == tree.endOf(slot);
        transaction.select(
                hasAll && slot != BlockTree.TOP
                        ? BlockSelection.of(tree.headAt(slot))
                        : new BlockSelection(slot + 1, tree.lastChild(slot)));
    }

    /** Esc goes from text to its whole blocks, from there to their container if they have one, and else back to the text. */
    public static void escape(Transaction transaction) {
        Selection selection = transaction.selection();
        if (selection instanceof TextSelection text) {
            transaction.select(
                    new BlockSelection(text.anchor().block(), text.head().block()));
        } else if (transaction.tree().parent(selection.currentBlock()) != BlockTree.TOP) {
            transaction.select(BlockSelection.of(transaction.tree().parent(selection.currentBlock())));
        } else {
            transaction.caretAtEnd(selection.currentBlock());
        }
    }
}
