package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Turns blocks into another type. Ids, tunes and marks stay. */
public final class Converting {

    private Converting() {}

    static Optional<RichText> export(BlockContent content) {
        return content.ask(
                tool -> tool.conversion().exporter().map(write -> write.apply(content.data())),
                Optional.<RichText>empty());
    }

    /** Whether other blocks can be converted to this tool's type. */
    public static boolean imports(ConfiguredTool<BlockTool> configured) {
        return configured.ask(tool -> tool.conversion().importer().isPresent(), false);
    }

    /** Whether every selected block can become something else. */
    public static boolean exports(Transaction transaction) {
        return selected(transaction)
                .allMatch(content ->
                        content.ask(tool -> tool.conversion().exporter().isPresent(), false));
    }

    private static Stream<BlockContent> selected(Transaction transaction) {
        return IntStream.rangeClosed(
                        transaction.selection().firstBlock(),
                        transaction.selection().lastBlock())
                .mapToObj(transaction::content);
    }

    /**
     * One block in another type. Its text goes over as one piece, or item by item if both types are lists. The result
     * is empty if either tool does not convert.
     */
    public static Optional<Block> single(
            Transaction transaction, BlockContent source, String type, JsonObject overrides) {
        ConfiguredTools tools = transaction.tools();
        List<Item> items = source.items();
        return export(source)
                .flatMap(text -> from(transaction, source.block(), text, type, overrides))
                .map(block -> items.isEmpty() || tools.content(block).itemList().isEmpty()
                        ? block
                        : tools.content(block).withItems(items));
    }

    private static Optional<Block> from(
            Transaction transaction, Block old, RichText text, String type, JsonObject overrides) {
        return transaction
                .tools()
                .toolFor(type)
                .flatMap(configured -> configured.ask(
                        tool -> tool.conversion()
                                .importer()
                                .map(read -> transaction
                                        .cleaner()
                                        .update(
                                                old.withType(type),
                                                tool.normalize(read.apply(text).withAll(overrides)))),
                        Optional.<Block>empty()));
    }

    /** Converts the selected blocks together: several become one list, and a list becomes a block for each item. */
    public static boolean selection(Transaction transaction, String type, JsonObject preset) {
        ConfiguredTools tools = transaction.tools();
        Selection selection = transaction.selection();
        List<BlockContent> sources = selected(transaction).toList();
        Optional<Block> empty = from(transaction, sources.get(0).block(), RichText.EMPTY, type, preset);
        if (empty.isEmpty() || !exports(transaction)) {
            return false;
        }
        List<Block> blocks = new ArrayList<>();
        if (tools.content(empty.get()).itemList().isPresent()) {
            blocks.add(tools.content(empty.get())
                    .withItems(sources.stream()
                            .flatMap(source -> itemsOf(source).stream())
                            .toList()));
        } else {
            for (BlockContent source : sources) {
                List<Item> items = itemsOf(source);
                if (source.block().type().equals(type)) {
                    blocks.add(source.block().withData(source.data().withAll(preset)));
                    continue;
                }
                for (int i = 0; i < items.size(); i++) {
                    blocks.add(from(
                                    transaction,
                                    i == 0 ? source.block() : source.block().copy(),
                                    items.get(i).text(),
                                    type,
                                    preset)
                            .orElse(source.block().copy()));
                }
            }
        }
        transaction.regroup(selection.firstBlock(), sources.size(), blocks);
        boolean keepsCaret = selection instanceof TextSelection && sources.size() == 1 && blocks.size() == 1;
        transaction.select(
                keepsCaret
                        ? selection
                        : new BlockSelection(selection.firstBlock(), selection.firstBlock() + blocks.size() - 1));
        return true;
    }

    private static List<Item> itemsOf(BlockContent source) {
        List<Item> items = source.items();
        return items.isEmpty() ? List.of(Item.of(export(source).orElse(RichText.EMPTY), 0)) : items;
    }
}
