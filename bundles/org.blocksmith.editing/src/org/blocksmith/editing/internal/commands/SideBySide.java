package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Optional;
import org.blocksmith.editing.internal.state.BlockRange;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Markers;
import org.blocksmith.tools.internal.shared.SlotDeclaration;

/** Makes, widens and narrows containers whose slots are columns. */
public final class SideBySide {
    private SideBySide() {}

    /** Whether the slot is a column. */
    public static boolean isColumn(BlockTree tree, int slot) {
        return slot != BlockTree.TOP && tree.declaration(slot).sideBySide() > 0;
    }

    private static Optional<ConfiguredTool<BlockTool>> columnTool(ConfiguredTools tools) {
        return tools.blockTools().stream()
                .filter(tools::offers)
                .filter(tool -> tool.contribution()
                        .slots()
                        .filter(slots -> slots.sideBySide() > 0)
                        .isPresent())
                .filter(tool ->
                        !tool.descriptor().toolbox().isEmpty() && tool.failure().isEmpty())
                .findFirst();
    }

    /** Whether the selected blocks can be put beside the target: as a further column if that is in one, or else as two new ones. */
    public static boolean canPlace(Transaction transaction, int target) {
        BlockTree tree = transaction.tree();
        BlockRange moved = transaction.selectedBlocks();
        int slot = tree.slotOf(target);
        if (moved.contains(target) || isColumn(tree, target + 1 < tree.after(target) ? target + 1 : BlockTree.TOP)) {
            return false;
        }
        if (isColumn(tree, slot)) {
            boolean freesOne = tree.parent(moved.first()) == tree.headAt(slot) && fills(tree, moved);
            return (freesOne
                            || tree.slots(tree.headAt(slot)).size()
                                    < tree.declaration(slot).sideBySide())
                    && Containers.fit(transaction, moved, target, 0);
        }
        return columnTool(transaction.tools()).isPresent()
                && Containers.fit(transaction, moved, target, 1)
                && Containers.fit(transaction, new BlockRange(target, tree.after(target)), target, 1);
    }

    private static boolean fills(BlockTree tree, BlockRange blocks) {
        return tree.isSlot(blocks.first() - 1) && tree.endOf(blocks.first() - 1) == blocks.end();
    }

    /** Puts the selected blocks before (-1) or after (1) the target, in a column of their own. */
    public static void place(Transaction transaction, int target, int side) {
        if (!canPlace(transaction, target)) {
            return;
        }
        int slot = transaction.tree().slotOf(target);
        int empty = isColumn(transaction.tree(), slot)
                ? addColumn(transaction, slot, side)
                : wrap(transaction, target, side);
        if (empty >= 0) {
            dropAt(transaction, empty + 1);
        }
    }

    /** Moves the selected blocks to a gap. A column that this leaves empty goes away. */
    public static void dropAt(Transaction transaction, int gap) {
        int source = transaction.tree().slotOf(transaction.selectedBlocks().first());
        String marker = isColumn(transaction.tree(), source)
                ? transaction.document().block(source).id()
                : "";
        Arranging.moveTo(transaction, gap);
        int left = marker.isEmpty() ? -1 : transaction.document().indexOf(marker);
        if (left >= 0 && transaction.tree().endOf(left) == left + 1) {
            removeColumn(transaction, left);
        }
    }

    /** Adds an empty column beside another, and returns it. */
    private static int addColumn(Transaction transaction, int slot, int side) {
        BlockTree tree = transaction.tree();
        int head = tree.headAt(slot);
        Block container = tree.document().block(head);
        SlotDeclaration declaration = tree.declaration(slot);
        int added = side < 0 ? slot : tree.endOf(slot);
        transaction.set(
                head,
                container.withData(
                        declaration.withSlot(container.data(), tree.slots(head).indexOf(slot) + Math.max(0, side))));
        transaction.insert(added, Markers.slot(container, declaration));
        return added;
    }

    /** Puts the target into one of two new columns, and returns the other. It is -1 if the tool makes no columns. */
    private static int wrap(Transaction transaction, int target, int side) {
        ConfiguredTool<BlockTool> tool = columnTool(transaction.tools()).orElseThrow();
        SlotDeclaration declaration = tool.contribution().slots().orElseThrow();
        Block fresh = transaction.tools().create(tool.name(), JsonObject.EMPTY);
        if (transaction.tools().content(fresh).isStub()) {
            return -1;
        }
        JsonObject data = fresh.data();
        while (!declaration.paths(data).isEmpty()) {
            data = declaration.withoutSlot(data, 0);
        }
        Block head = fresh.withData(declaration.withSlot(declaration.withSlot(data, 0), 1));
        int size = transaction.tree().after(target) - target;
        transaction.replace(
                target,
                0,
                List.of(head, Markers.slot(head, declaration), Markers.slot(head, declaration), Markers.end()));
        transaction.move(target + 4, side < 0 ? target + 3 : target + 2, size);
        return side < 0 ? target + 1 : target + 2 + size;
    }

    /** Removes a column with what is in it. If only one is left, its blocks take the container's place. */
    static void removeColumn(Transaction transaction, int slot) {
        BlockTree tree = transaction.tree();
        int head = tree.headAt(slot);
        List<Integer> slots = tree.slots(head);
        BlockContent container = transaction.content(head);
        boolean dissolves = slots.size() <= 2 && (!container.hasText() || container.isEmpty());
        if (slots.size() > 1) {
            transaction.set(
                    head,
                    container
                            .block()
                            .withData(tree.declaration(slot).withoutSlot(container.data(), slots.indexOf(slot))));
            transaction.replace(slot, tree.endOf(slot) - slot, List.of());
        }
        if (dissolves) {
            transaction.remove(head);
        }
    }
}
