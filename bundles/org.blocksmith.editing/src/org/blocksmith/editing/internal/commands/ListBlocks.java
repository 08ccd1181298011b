package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ItemOutline;
import org.blocksmith.tools.internal.shared.SublistTune;

/**
 * The blocks that a run of items makes. That is mostly one. But all outermost items of a block have its style, so an item with
 * another style that has come to the outermost level starts a block of its own.
 */
final class ListBlocks {
    private final List<Block> blocks = new ArrayList<>();

    /** How many items each block has. */
    private final List<Integer> sizes = new ArrayList<>();

    /** The first block has the list's id. There is none if there are no items. */
    ListBlocks(Transaction transaction, BlockContent list, List<Item> items) {
        if (items.isEmpty()) {
            return;
        }
        if (items.stream().allMatch(item -> item.style().isEmpty())) {
            add(list.withItems(items), items.size());
            return;
        }
        String own = list.listStyle();
        List<Item> styled = ItemOutline.level(withNamedStyles(items, own));
        int first = 0;
        for (int next = 1; next <= styled.size(); next++) {
            String style = styled.get(first).style();
            if (next == styled.size()
                    || styled.get(next).depth() == 0
                            && !styled.get(next).style().equals(style)) {
                add(
                        (style.equals(own) ? list : restyled(transaction, list, style))
                                .withItems(styled.subList(first, next)),
                        next - first);
                first = next;
            }
        }
    }

    private void add(Block block, int size) {
        blocks.add(blocks.isEmpty() ? block : block.copy());
        sizes.add(size);
    }

    private static BlockContent restyled(Transaction transaction, BlockContent list, String style) {
        JsonObject data = list.ask(tool -> tool.items().orElseThrow().withStyle(list.data(), style), list.data());
        return transaction.tools().content(SublistTune.removed(list.block()).withData(data));
    }

    /** The items with the list's style named in each that has none of its own, so that they keep it in another list. */
    static List<Item> withNamedStyles(List<Item> items, String listStyle) {
        return items.stream()
                .map(item -> item.style().isEmpty() ? item.withStyle(listStyle) : item)
                .collect(Collectors.toList());
    }

    List<Block> blocks() {
        return blocks;
    }

    /** The blocks with new ids, for the second part of a list that was divided. */
    List<Block> copies() {
        return blocks.stream().map(Block::copy).toList();
    }

    /** The start of an item, if the first block stands at the index. After the last item, it is one field past the end. */
    Position startOf(int index, int item) {
        int block = 0;
        int field = item;
        while (block < sizes.size() - 1 && field >= sizes.get(block)) {
            field -= sizes.get(block++);
        }
        return new Position(index + block, field, 0);
    }
}
