package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Optional;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;

/** Checks or unchecks all selected items at once. */
public final class Ticking {
    private Ticking() {}

    /**
     * Checks the selected items that have a box, or unchecks them if all are checked. Returns false, with nothing changed,
     * if the selection lies within one field, or has no such item.
     */
    public static boolean toggle(Transaction transaction) {
        Selection selection = transaction.selection();
        if (selection instanceof TextSelection text && text.anchor().sameField(text.head())) {
            return false;
        }
        List<ItemRange> ranges = SelectedSpan.blocks(transaction, selection)
                .mapToObj(block -> ItemRange.in(transaction, block))
                .flatMap(Optional::stream)
                .toList();
        List<Item> boxed = ranges.stream()
                .flatMap(range -> {
                    BlockContent list = transaction.content(range.block());
                    return range.of(list.items()).stream().filter(list::hasBox);
                })
                .toList();
        boolean checked = !boxed.stream().allMatch(Item::checked);
        for (ItemRange range : ranges) {
            BlockContent list = transaction.content(range.block());
            List<Item> items = list.items();
            if (range.of(items).stream().anyMatch(list::hasBox)) {
                range.of(items).replaceAll(item -> list.hasBox(item) ? item.withChecked(checked) : item);
                transaction.regroup(range.block(), 1, List.of(list.withItems(items)));
            }
        }
        return !boxed.isEmpty();
    }
}
