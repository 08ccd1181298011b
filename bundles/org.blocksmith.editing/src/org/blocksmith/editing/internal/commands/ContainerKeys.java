package org.blocksmith.editing.internal.commands;

import java.util.List;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;

/** What Enter, Backspace and Delete do at the edges of a container. They never join text across such an edge. */
final class ContainerKeys {
    private ContainerKeys() {}

    /** Handles Enter at the end of a container's own text, and in an empty last block, which leaves the container. */
    static boolean enter(Transaction transaction, Position at) {
        BlockTree tree = transaction.tree();
        int index = at.block();
        BlockContent content = transaction.content(index);
        if (tree.isHead(index)) {
            RichText text = content.text(at.field());
            if (at.field() < content.lastField() || at.equals(Position.startOf(index)) && !text.isEmpty()) {
                return false;
            }
            int gap = Containers.below(transaction);
            transaction.carryText(() -> {
                transaction.replaceText(at, text.length(), RichText.EMPTY);
                Containers.arriving(transaction, gap, () -> transaction.insertDefault(gap, text.slice(at.offset())));
            });
            return true;
        }
        boolean leaves = isBlank(transaction, index)
                && tree.isMarker(index + 1)
                && !tree.isSlot(index + 1)
                && !SideBySide.isColumn(tree, tree.slotOf(index));
        if (leaves) {
            transaction.move(index, index + 1, 1);
            transaction.caret(Position.startOf(index + 1));
        }
        return leaves;
    }

    private static boolean isBlank(Transaction transaction, int index) {
        BlockContent content = transaction.content(index);
        return transaction.tools().isDefault(content.block()) && content.isEmpty();
    }

    /** Handles Backspace (-1) or Delete (1) at the edge of a block's text. Returns false if no container begins or ends there. */
    static boolean erase(Transaction transaction, int index, int direction) {
        BlockTree tree = transaction.tree();
        int other = index + direction;
        if (tree.isHead(index) && direction < 0) {
            becomeText(transaction, index);
        } else if (!tree.isMarker(other) && !tree.isHead(other)) {
            return false;
        } else if (tree.isHead(index) || !transaction.content(index).isEmpty()) {
            go(transaction, index, direction);
        } else if (tree.sibling(index, -1) >= 0 || tree.sibling(index, 1) >= 0) {
            // The caret stays within the slot, unless the key leads back to the container's own text.
            boolean stays = tree.isMarker(other)
                    && tree.headAt(other) == tree.parent(index)
                    && !(direction < 0
                            && tree.isHead(other - 1)
                            && transaction.content(other - 1).hasText());
            go(transaction, index, stays ? -direction : direction);
            transaction.remove(index);
        } else if (!isBlank(transaction, index)) {
            transaction.remove(index);
            transaction.caret(Position.startOf(index));
        } else if (SideBySide.isColumn(tree, index - 1)) {
            go(transaction, index, tree.isHead(index - 2) ? 1 : tree.isSlot(index + 1) ? direction : -1);
            SideBySide.removeColumn(transaction, index - 1);
        } else {
            go(transaction, index, direction);
        }
        return true;
    }

    private static void go(Transaction transaction, int index, int direction) {
        int next = transaction.visibility().next(index, direction);
        if (next >= 0) {
            Navigation.enter(transaction, next, direction);
        }
    }

    /** The container's text becomes a default block, and its blocks follow that. One that does not convert is selected. */
    private static void becomeText(Transaction transaction, int head) {
        Converting.single(
                        transaction,
                        transaction.content(head),
                        transaction.tools().defaultType(),
                        JsonObject.EMPTY)
                .ifPresentOrElse(
                        block -> transaction.regroup(head, 1, List.of(block)),
                        () -> transaction.select(BlockSelection.of(head)));
    }
}
