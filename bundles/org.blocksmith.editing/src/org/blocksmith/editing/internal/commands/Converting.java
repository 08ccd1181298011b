package org.blocksmith.editing.internal.commands;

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
import org.blocksmith.tools.ToolboxEntry;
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
                        : tools.content(block).withItems(itemsFor(tools.content(block), source)));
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

    /** Whether all that is selected lies in one block, and is what this entry of the tool's would make of it. */
    public static boolean isAlready(Transaction transaction, ConfiguredTool<BlockTool> configured, ToolboxEntry entry) {
        Selection selection = transaction.selection();
        BlockContent content = transaction.content(selection.firstBlock());
        if (selection.firstBlock() != selection.lastBlock()
                || !content.configuredTool().equals(Optional.of(configured))) {
            return false;
        }
        return nestedItems(transaction)
                .filter(range -> !content.listStyle().isEmpty())
                .map(range -> ItemSplices.styleOf(content, content.items().get(range.first()))
                        .equals(transaction
                                .tools()
                                .content(transaction.tools().create(configured.name(), entry.data()))
                                .listStyle()))
                .orElseGet(() -> content.toolboxEntry().equals(Optional.of(entry)));
    }

    private static Optional<ItemRange> nestedItems(Transaction transaction) {
        return ItemRange.units(transaction)
                .filter(range ->
                        range.leastDepth(transaction.content(range.block()).items()) > 0);
    }

    /**
     * Converts what is selected together: several blocks become one list, and a list becomes a block for each item. Of a list
     * that is not selected as a block, only the selected items and their children are converted.
     */
    public static boolean selection(Transaction transaction, String type, JsonObject preset) {
        BlockContent first = transaction.content(transaction.selection().firstBlock());
        Optional<BlockContent> model =
                from(transaction, first.block(), RichText.EMPTY, type, preset).map(transaction.tools()::content);
        if (model.isEmpty() || !exports(transaction)) {
            return false;
        }
        String style = model.get().listStyle();
        Optional<ItemRange> units = ItemRange.units(transaction);
        if (units.isPresent()
                && !style.isEmpty()
                && first.configuredTool().equals(model.get().configuredTool())) {
            restyle(transaction, units.get(), style);
            return true;
        }
        boolean inOneBlock =
                transaction.selection() instanceof TextSelection text && text.firstBlock() == text.lastBlock();
        BlockSelection range = ListSeams.isolate(transaction);
        Selection selection = transaction.selection();
        List<BlockContent> sources = IntStream.rangeClosed(range.firstBlock(), range.lastBlock())
                .mapToObj(transaction::content)
                .toList();
        List<Block> blocks = model.get().itemList().isPresent()
                ? List.of(asList(transaction, sources, type, preset))
                : sources.stream()
                        .flatMap(source -> asBlocks(transaction, source, type, preset).stream())
                        .toList();
        transaction.regroup(range.firstBlock(), sources.size(), blocks);
        int last = range.firstBlock() + blocks.size() - 1;
        if (!inOneBlock) {
            transaction.select(new BlockSelection(range.firstBlock(), last));
        } else if (units.isEmpty()) {
            transaction.select(selection);
        }
        ListSeams.closeGapsAround(transaction, range.firstBlock(), last);
        return true;
    }

    /** Gives items another style where they stand. Children that had the style of the first item change with it. */
    private static void restyle(Transaction transaction, ItemRange range, String style) {
        BlockContent list = transaction.content(range.block());
        List<Item> items = list.items();
        String old = ItemSplices.styleOf(list, items.get(range.first()));
        int depth = range.leastDepth(items);
        range.of(items)
                .replaceAll(item ->
                        item.depth() == depth || ItemSplices.styleOf(list, item).equals(old)
                                ? item.withStyle(style)
                                : item);
        List<Block> blocks = new ListBlocks(transaction, list, items).blocks();
        transaction.regroup(range.block(), 1, blocks);
        if (depth == 0) {
            ListSeams.closeGapsAround(transaction, range.block(), range.block() + blocks.size() - 1);
        }
    }

    private static Block asList(Transaction transaction, List<BlockContent> sources, String type, JsonObject preset) {
        BlockContent list = transaction
                .tools()
                .content(from(transaction, sources.get(0).block(), RichText.EMPTY, type, preset)
                        .orElseThrow());
        return list.withItems(sources.stream()
                .flatMap(source -> itemsFor(list, source).stream())
                .toList());
    }

    private static List<Block> asBlocks(Transaction transaction, BlockContent source, String type, JsonObject preset) {
        if (source.block().type().equals(type)) {
            return List.of(source.block().withData(source.data().withAll(preset)));
        }
        List<Item> items = itemsOf(source);
        return IntStream.range(0, items.size())
                .mapToObj(i -> from(
                                transaction,
                                i == 0 ? source.block() : source.block().copy(),
                                items.get(i).text(),
                                type,
                                preset)
                        .orElse(source.block().copy()))
                .toList();
    }

    /** The styles of sublists mean something only to the tool that named them. */
    private static List<Item> itemsFor(BlockContent list, BlockContent source) {
        boolean sameTool = list.configuredTool().equals(source.configuredTool());
        return itemsOf(source).stream()
                .map(item -> sameTool ? item : item.withStyle(""))
                .toList();
    }

    private static List<Item> itemsOf(BlockContent source) {
        List<Item> items = source.items();
        return items.isEmpty() ? List.of(Item.of(export(source).orElse(RichText.EMPTY), 0)) : items;
    }
}
