package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.internal.shared.BlockContent;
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
        Block block = transaction.tools().create(type, preset);
        if (isReplaced(transaction, current)) {
            transaction.set(index, block);
        } else {
            Optional<ItemRange> range = ItemRange.selected(transaction);
            index = range.isEmpty()
                    ? index + 1
                    : ListSeams.divide(
                            transaction,
                            index,
                            ItemOutline.nextUpTo(current.items(), range.get().end(), 0));
            transaction.insert(index, block);
        }
        transaction.caret(Position.startOf(index));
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
        Selection selection = transaction.selection();
        ItemRange.units(transaction)
                .ifPresentOrElse(
                        range -> ItemMoves.step(transaction, range, direction)
                                .ifPresent(place -> ItemMoves.moveTo(transaction, place)),
                        () -> moveTo(
                                transaction, direction < 0 ? selection.firstBlock() - 1 : selection.lastBlock() + 2));
    }

    /** Whether {@link #nudge} would move anything. */
    public static boolean canNudge(Transaction transaction, int direction) {
        Selection selection = transaction.selection();
        return ItemRange.units(transaction)
                .map(range -> ItemMoves.step(transaction, range, direction).isPresent())
                .orElse(
                        direction < 0
                                ? selection.firstBlock() > 0
                                : selection.lastBlock() < transaction.document().size() - 1);
    }

    /** Moves the selected blocks into the gap before the block with this index. */
    public static void moveTo(Transaction transaction, int gap) {
        int first = transaction.selection().firstBlock();
        int count = transaction.selection().lastBlock() - first + 1;
        if (gap >= 0 && gap <= transaction.document().size() && (gap < first || gap > first + count)) {
            transaction.move(first, gap < first ? gap : gap - count, count);
            ListSeams.closeGap(transaction, gap < first ? first + count : first);
        }
    }

    public static void duplicate(Transaction transaction) {
        Optional<ItemRange> range = ItemRange.units(transaction);
        if (range.isPresent() && transaction.selection() instanceof TextSelection text) {
            ItemMoves.duplicate(transaction, range.get(), text);
            return;
        }
        int end = transaction.selection().lastBlock() + 1;
        List<Block> copies = selected(transaction).map(Block::copy).toList();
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
        List<Block> blocks = selected(transaction)
                .map(block -> tools.tunes(block.type()).contains(tune)
                                && !tools.content(block).isStub()
                        ? tuned(block, tools.tuneKey(tune, block), value)
                        : block)
                .toList();
        transaction.replace(transaction.selection().firstBlock(), blocks.size(), blocks);
    }

    public static Block tuned(Block block, String name, Json value) {
        return block.withTunes(
                value == JsonNull.NULL
                        ? block.tunes().without(name)
                        : block.tunes().with(name, value));
    }

    private static Stream<Block> selected(Transaction transaction) {
        return transaction
                .document()
                .blocks()
                .subList(
                        transaction.selection().firstBlock(),
                        transaction.selection().lastBlock() + 1)
                .stream();
    }
}
