package org.blocksmith.tools.internal.shared;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.blocksmith.model.Limits;
import org.blocksmith.tools.Item;

/** Finds parents and children in a flat run of items, which has only their depths. */
public final class ItemOutline {
    private ItemOutline() {}

    /** Makes the depths consistent. Items that have lost their parent move up together, so that siblings stay siblings. */
    public static List<Item> level(List<Item> items) {
        return level(items, Limits.LIST_DEPTH);
    }

    /** The same for a list that can have only so many levels. */
    static List<Item> level(List<Item> items, int levels) {
        List<Item> levelled = new ArrayList<>(items.size());
        Deque<Integer> ancestors = new ArrayDeque<>();
        for (Item item : items) {
            while (!ancestors.isEmpty() && ancestors.element() >= item.depth()) {
                ancestors.pop();
            }
            levelled.add(item.withDepth(Math.min(ancestors.size(), Math.min(levels, Limits.LIST_DEPTH) - 1)));
            ancestors.push(item.depth());
        }
        return levelled;
    }

    /** The index of the first item from {@code start} on that is no deeper than the depth, or the number of items. */
    public static int nextUpTo(List<Item> items, int start, int depth) {
        int index = start;
        while (index < items.size() && items.get(index).depth() > depth) {
            index++;
        }
        return index;
    }

    /** The index of the last item before {@code end} that is no deeper than the depth, or -1. */
    public static int previousUpTo(List<Item> items, int end, int depth) {
        int index = end - 1;
        while (index >= 0 && items.get(index).depth() > depth) {
            index--;
        }
        return index;
    }

    /** Whether the item at the index has children. */
    public static boolean hasChildren(List<Item> items, int index) {
        return index + 1 < items.size()
                && items.get(index + 1).depth() > items.get(index).depth();
    }
}
