package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.blocksmith.editing.internal.state.BlockRange;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ItemOutline;

/** Moves, duplicates and deletes items together with their children. */
public final class ItemMoves {
    private ItemMoves() {}

    /**
     * A place for items: before the item {@code gap} of a list, or else before a block.
     *
     * @param gap -1 for the place before the block, where the items make a list of their own
     */
    public record Place(int block, int gap, int depth) {
        public static Place before(int block) {
            return new Place(block, -1, 0);
        }
    }

    /**
     * The place at a gap of a list whose depth is nearest to the wanted one. The items must have a parent there, and must not
     * take the following item as their child. A gap within the moved items counts as the one before them.
     */
    public static Place placeAt(Transaction transaction, ItemRange moved, int block, int gap, int wanted) {
        BlockContent list = transaction.content(block);
        List<Item> items = list.items();
        boolean own = block == moved.block() && gap >= moved.first() && gap <= moved.end();
        int before = own ? moved.first() : gap;
        int after = own ? moved.end() : gap;
        int deepest = before == 0
                ? 0
                : Math.min(list.listLevels() - 1, items.get(before - 1).depth() + 1);
        int least = after < items.size() ? items.get(after).depth() : 0;
        return new Place(block, before, Math.min(deepest, Math.max(least, wanted)));
    }

    /** The place one step up (-1) or down (1): past the next sibling, into the next parent, out of the last, or past a block. */
    static Optional<Place> step(Transaction transaction, ItemRange range, int direction) {
        List<Item> items = transaction.content(range.block()).items();
        int depth = range.leastDepth(items);
        int block = range.block();
        int next = direction < 0 ? ItemOutline.previousUpTo(items, range.first(), depth) : range.end();
        boolean exists = next >= 0 && next < items.size();
        if (exists && items.get(next).depth() == depth) {
            return Optional.of(
                    new Place(block, direction < 0 ? next : ItemOutline.nextUpTo(items, next + 1, depth), depth));
        }
        if (depth > 0 && direction > 0) {
            boolean uncle = exists && items.get(next).depth() == depth - 1;
            return Optional.of(uncle ? new Place(block, next + 1, depth) : new Place(block, next, depth - 1));
        }
        if (depth > 0) {
            boolean uncle = next > 0 && items.get(next - 1).depth() >= depth - 1;
            return Optional.of(new Place(block, next, uncle ? depth : depth - 1));
        }
        int beyond = Containers.gapBeyond(transaction, new BlockRange(block, block + 1), direction);
        return beyond >= 0 ? Optional.of(Place.before(beyond)) : Optional.empty();
    }

    /** Moves the selected items, which stay selected. They join a list of their style that they come to stand beside. */
    public static void moveTo(Transaction transaction, Place place) {
        Optional<ItemRange> units = ItemRange.units(transaction);
        if (units.isEmpty()
                || !(transaction.selection() instanceof TextSelection selection)
                || place.gap() < 0 && transaction.tree().isHead(place.block() - 1)
                || isThere(transaction, units.get(), place)) {
            return;
        }
        ItemRange range = units.get();
        if (place.gap() < 0 && range.isAll(transaction)) {
            Arranging.moveTo(transaction, place.block());
        } else {
            Containers.arriving(transaction, place.block(), () -> carry(transaction, selection, range, place));
        }
        ListSeams.closeGapsAround(
                transaction,
                transaction.selection().firstBlock(),
                transaction.selection().lastBlock());
    }

    /** The items are first copied to the place, so that it cannot shift, and are then removed from where they were. */
    private static void carry(Transaction transaction, TextSelection selection, ItemRange range, Place place) {
        boolean emptiesList = range.isAll(transaction);
        transaction.carryText(() -> {
            Position first = new Position(range.block(), range.first(), 0);
            Position moved = transaction
                    .track(() -> select(transaction, selection, range, insertCopy(transaction, range, place)))
                    .map(first, Mapping.Side.AFTER);
            ItemSplices.remove(transaction, new ItemRange(moved.block(), moved.field(), moved.field() + range.size()));
            if (emptiesList) {
                ListSeams.closeGap(transaction, moved.block());
            }
        });
    }

    private static boolean isThere(Transaction transaction, ItemRange range, Place place) {
        BlockContent list = transaction.content(range.block());
        if (place.gap() < 0) {
            boolean outermost = range.leastDepth(list.items()) == 0;
            return place.block() == range.block() && range.first() == 0
                    || place.block() == range.block() + 1
                            && outermost
                            && range.end() == list.fields().size();
        }
        return place.block() == range.block()
                && place.gap() >= range.first()
                && place.gap() <= range.end()
                && place.depth() == range.leastDepth(list.items());
    }

    /** Where the target list cannot show the items, it is divided around them. */
    private static IntFunction<Position> insertCopy(Transaction transaction, ItemRange range, Place place) {
        BlockContent source = transaction.content(range.block());
        List<Item> moved = range.of(source.items());
        int index = place.block();
        if (place.gap() >= 0) {
            BlockContent target = transaction.content(index);
            List<Item> others = target.items();
            boolean staysInSublist = index == range.block()
                    && place.depth() == range.leastDepth(others)
                    && others.subList(Math.min(place.gap(), range.first()), Math.max(place.gap(), range.end())).stream()
                            .allMatch(item -> item.depth() >= place.depth());
            String style = staysInSublist ? "" : ItemSplices.siblingStyle(target, others, place.gap(), place.depth());
            Optional<List<Item>> fitted = ItemSplices.fitted(source, moved, target, place.depth(), style);
            if (fitted.isPresent()) {
                // Items that only change their depth go in after themselves if that keeps the old ones from becoming
                // their children.
                boolean after = index == range.block()
                        && place.gap() == range.first()
                        && place.depth() < range.leastDepth(others);
                return ItemSplices.insert(transaction, index, after ? range.end() : place.gap(), fitted.get());
            }
            index = ListSeams.divide(transaction, index, ItemOutline.nextUpTo(others, place.gap(), 0));
        }
        int first = index;
        ListBlocks own = new ListBlocks(transaction, source, moved);
        transaction.replace(first, 0, own.copies());
        return item -> own.startOf(first, item);
    }

    /** Selects in a copy of the range what was selected in the range itself. */
    private static void select(
            Transaction transaction, TextSelection selection, ItemRange range, IntFunction<Position> copy) {
        UnaryOperator<Position> inCopy = position -> {
            Position start = copy.apply(Math.min(position.field(), range.end() - 1) - range.first());
            return start.at(
                    position.field() < range.end()
                            ? position.offset()
                            : transaction.text(start).length());
        };
        transaction.select(new TextSelection(inCopy.apply(selection.anchor()), inCopy.apply(selection.head())));
    }

    static void duplicate(Transaction transaction, ItemRange range, TextSelection selection) {
        List<Item> items = transaction.content(range.block()).items();
        int depth = range.leastDepth(items);
        List<Item> copies = ItemOutline.level(range.of(items)).stream()
                .map(item -> item.withDepth(item.depth() + depth))
                .toList();
        select(transaction, selection, range, ItemSplices.insert(transaction, range.block(), range.end(), copies));
    }

    static void delete(Transaction transaction, ItemRange range) {
        ItemSplices.remove(transaction, range);
        transaction.caret(
                new Position(range.block(), Math.max(0, range.first() - 1), range.first() > 0 ? Integer.MAX_VALUE : 0));
    }
}
