package org.blocksmith.editing.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.Step;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Markers;
import org.blocksmith.tools.internal.shared.Unfolding;

/**
 * Puts the containers right after a command, so that most commands need not know of them. A container whose head was removed or
 * converted lets its blocks go, an empty slot gets a filler, and a block that has become a container gets its slots.
 */
final class TreeRepair {
    private final Transaction transaction;

    TreeRepair(Transaction transaction) {
        this.transaction = transaction;
    }

    /** Whether the step may have brought a container that is not unfolded. A new version of a head is none. */
    static boolean bringsContainer(Step step, BlockTree after, ConfiguredTools tools) {
        return step instanceof Step.Replace replace
                && Unfolding.hasContainers(replace.inserted(), tools)
                && IntStream.range(
                                replace.index(),
                                replace.index() + replace.inserted().size())
                        .anyMatch(index -> isFolded(after, index, tools));
    }

    /** Whether the block is a container without slots of its own in the tree. */
    static boolean isFolded(BlockTree tree, int index, ConfiguredTools tools) {
        Block block = tree.document().block(index);
        return Unfolding.isContainer(block, tools)
                && !(tree.isHead(index) && Markers.belongsTo(tree.document().block(index + 1), block));
    }

    /** Whether the step only gives blocks new content, which leaves every container as it is. */
    static boolean keepsStructure(Step step) {
        return step instanceof Step.Replace replace
                && replace.removed().size() == replace.inserted().size()
                && IntStream.range(0, replace.removed().size()).allMatch(i -> {
                    Block before = replace.removed().get(i);
                    Block after = replace.inserted().get(i);
                    return before.id().equals(after.id()) && before.type().equals(after.type());
                });
    }

    /** The markers are taken from the end, so that a repair does not move those that are still to come. */
    void mendSlots() {
        int[] markers = transaction.tree().markers().toArray();
        for (int i = markers.length - 1; i >= 0; i--) {
            BlockTree tree = transaction.tree();
            int slot = markers[i];
            if (tree.isSlot(slot)
                    && tree.headAt(slot) == slot - 1
                    && (slot == 0
                            || !Markers.belongsTo(
                                    tree.document().block(slot), tree.document().block(slot - 1)))) {
                dissolve(slot);
            }
        }
        markers = transaction.tree().markers().toArray();
        for (int i = markers.length - 1; i > 0; i--) {
            if (markers[i] == markers[i - 1] + 1 && transaction.tree().isSlot(markers[i - 1])) {
                fill(markers[i - 1]);
            }
        }
    }

    private void dissolve(int firstSlot) {
        BlockTree tree = transaction.tree();
        List<Block> freed = new ArrayList<>();
        int slot = firstSlot;
        for (; tree.isSlot(slot); slot = tree.endOf(slot)) {
            if (!tree.isEmpty(slot) || transaction.selection().currentBlock() == slot + 1 && tree.isFiller(slot + 1)) {
                freed.addAll(tree.document().blocks().subList(slot + 1, tree.endOf(slot)));
            }
        }
        transaction.replace(firstSlot, slot + 1 - firstSlot, freed);
    }

    /** A caret that was left on either edge of the empty slot goes into the filler. */
    private void fill(int slot) {
        int current = transaction.selection().currentBlock();
        Block filler = transaction.tools().createDefault(RichText.EMPTY);
        boolean wasHere = transaction.selection().firstBlock()
                        == transaction.selection().lastBlock()
                && (current == slot + 1 || current == slot && transaction.tree().headAt(slot) == slot - 1);
        transaction.replace(
                slot, 1, List.of(Markers.withFiller(transaction.document().block(slot), filler), filler));
        if (wasHere) {
            transaction.keepSelection(TextSelection.caret(Position.startOf(slot + 1)));
        }
    }

    void unfoldNewContainers() {
        for (int index = transaction.document().size() - 1; index >= 0; index--) {
            if (isFolded(transaction.tree(), index, transaction.tools())) {
                Selection selection = transaction.selection();
                transaction.replace(
                        index,
                        1,
                        transaction.unfold(List.of(transaction.document().block(index)), index));
                if (selection.firstBlock() == index && selection.lastBlock() == index) {
                    transaction.keepSelection(selection);
                }
            }
        }
    }
}
