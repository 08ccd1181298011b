package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.blocksmith.editing.internal.state.BlockRange;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.internal.comments.DocumentComments;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.ItemOutline;

/** Adds, moves, duplicates and tunes whole blocks. With the caret in a list, the commands act on its item instead. */
public final class Arranging {

    private Arranging() {}

    /** Adds a block from the toolbox: in the place of the current one if that is empty, else below it. */
    public static void add(Transaction transaction, String type, JsonObject preset) {
        int index = transaction.selection().lastBlock();
        BlockContent current = transaction.content(index);
        Block block = Indenting.placedLike(
                transaction.tools(), current.block(), transaction.tools().create(type, preset));
        if (!transaction.tree().isHead(index) && isReplaced(transaction, current)) {
            transaction.set(index, block);
            transaction.caret(Position.startOf(index));
        } else {
            Optional<ItemRange> range = ItemRange.selected(transaction);
            int gap = range.isEmpty()
                    ? Containers.below(transaction)
                    : ListSeams.divide(
                            transaction,
                            index,
                            ItemOutline.nextUpTo(current.items(), range.get().end(), 0));
            Containers.arriving(transaction, gap, () -> {
                transaction.insert(gap, block);
                transaction.caret(Position.startOf(gap));
            });
            index = transaction.selection().currentBlock();
        }
        if (transaction.content(index).ask(BlockTool::isContentless, false)) {
            transaction.insertDefault(index + 1, RichText.EMPTY);
        } else {
            ListSeams.closeGapsAround(transaction, index, index);
        }
    }

    /** The slash that opened the toolbox does not count as content. */
    private static boolean isReplaced(Transaction transaction, BlockContent current) {
        boolean slash = transaction.tools().isDefault(current.block())
                && current.lastField() == 0
                && current.text(0).text().equals("/");
        return (slash || current.isEmpty()) && current.ask(BlockTool::isReplaceable, false);
    }

    /** Moves the selected blocks or items up or down by one. */
    public static void nudge(Transaction transaction, int direction) {
        ItemRange.units(transaction)
                .ifPresentOrElse(
                        range -> ItemMoves.step(transaction, range, direction)
                                .ifPresent(place -> ItemMoves.moveTo(transaction, place)),
                        () -> moveTo(
                                transaction,
                                Containers.gapBeyond(transaction, transaction.selectedBlocks(), direction)));
    }

    /** Whether {@link #nudge} would move anything. */
    public static boolean canNudge(Transaction transaction, int direction) {
        return ItemRange.units(transaction)
                .map(range -> ItemMoves.step(transaction, range, direction).isPresent())
                .orElseGet(() -> Containers.gapBeyond(transaction, transaction.selectedBlocks(), direction) >= 0);
    }

    /** Moves the selected blocks into the gap before the block with this index. */
    public static void moveTo(Transaction transaction, int gap) {
        BlockRange moved = transaction.selectedBlocks();
        int first = moved.first();
        if (canMoveTo(transaction, gap) && (gap < first || gap > moved.end())) {
            Containers.arriving(transaction, gap, () -> {
                transaction.move(first, gap < first ? gap : gap - moved.size(), moved.size());
                ListSeams.closeGap(transaction, gap < first ? moved.end() : first);
            });
        }
    }

    /** Whether the selected blocks can stand in the gap. A container cannot go into itself, nor too deep. */
    public static boolean canMoveTo(Transaction transaction, int gap) {
        BlockRange moved = transaction.selectedBlocks();
        BlockTree tree = transaction.tree();
        return gap >= 0
                && gap <= transaction.document().size()
                && !tree.isHead(gap - 1)
                && !moved.contains(tree.parent(gap))
                && Containers.fit(transaction, moved, gap, 0);
    }

    public static void duplicate(Transaction transaction) {
        Optional<ItemRange> range = ItemRange.units(transaction);
        if (range.isPresent() && transaction.selection() instanceof TextSelection text) {
            ItemMoves.duplicate(transaction, range.get(), text);
            return;
        }
        int end = transaction.selectedBlocks().end();
        List<Block> stored =
                transaction.tree().fold(transaction.selectedBlocks().first(), end);
        List<Block> copies = stored.isEmpty()
                ? List.of(transaction.tools().createDefault(RichText.EMPTY))
                : Containers.copies(
                        transaction,
                        stored.stream()
                                .map(DocumentComments::removed)
                                .map(Block::copy)
                                .toList(),
                        end);
        transaction.replace(end, 0, copies);
        transaction.select(new BlockSelection(end, end + copies.size() - 1));
    }

    public static void delete(Transaction transaction) {
        Optional<ItemRange> range = ItemRange.units(transaction).filter(units -> !units.isAll(transaction));
        if (range.isPresent()) {
            ItemMoves.delete(transaction, range.get());
        } else {
            transaction.select(ListSeams.isolate(transaction));
            Ranges.delete(transaction);
        }
    }

    /** Sets the tune in every selected block that offers it. */
    public static void tune(Transaction transaction, ConfiguredTool<Tune> tune, Json value) {
        ConfiguredTools tools = transaction.tools();
        changeSelected(
                transaction,
                block -> tools.tunes(block.type()).contains(tune)
                                && !tools.content(block).isStub()
                        ? tuned(block, tools.tuneKey(tune, block), value)
                        : block);
    }

    /** Changes each selected block. A container stands for the blocks in it. */
    static void changeSelected(Transaction transaction, UnaryOperator<Block> change) {
        int first = transaction.selection().firstBlock();
        List<Block> blocks = new ArrayList<>(transaction
                .document()
                .blocks()
                .subList(first, transaction.selection().lastBlock() + 1));
        for (int i = 0; i < blocks.size(); i = transaction.tree().after(first + i) - first) {
            blocks.set(i, change.apply(blocks.get(i)));
        }
        transaction.replace(first, blocks.size(), blocks);
    }

    public static Block tuned(Block block, String name, Json value) {
        return block.withTunes(
                value == JsonNull.NULL
                        ? block.tunes().without(name)
                        : block.tunes().with(name, value));
    }
}
