package org.blocksmith.review.internal.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.blocksmith.review.internal.align.Alignment;
import org.blocksmith.review.internal.structure.ListItems;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Item;

/** Merges the items of a list. */
final class ListMerge {
    private final Three<ListItems> lists;
    private final Three<List<Item>> items;
    private final Verdict verdict;
    private final Field.Format format;

    private ListMerge(Three<ListItems> lists, Verdict verdict) {
        this.lists = lists;
        this.verdict = verdict;
        format = lists.ours().content().fields().get(0).format();
        items = lists.map(list -> new ArrayList<>(list.items()));
    }

    static List<Item> merge(Three<ListItems> lists, Verdict verdict) {
        return new ListMerge(lists, verdict).merge();
    }

    private List<Item> merge() {
        Alignment ours = lists.base().alignWith(lists.ours());
        Alignment theirs = lists.base().alignWith(lists.theirs());
        Function<Side, Alignment> alignments = side -> side == Side.OURS ? ours : theirs;
        SplitsAndJoins.carryEditsOver(items.map(list -> new ItemTexts(list, format)), format, alignments);
        Ordering<Item> ordering = new Ordering<>(items, alignments, ListItems.LIKENESS, new Ordering.Nesting<Item>() {
            @Override
            public boolean dependsOn(Item item, Item previous) {
                return item.depth() > previous.depth();
            }
        });
        Three<int[]> parents = items.map(ListMerge::parents);
        Map<Member, Integer> depths = new HashMap<>();
        List<Item> merged = new ArrayList<>();
        for (Member member : ordering.kept(verdict, this::isEdited)) {
            Side side = member.holder().orElseThrow();
            Item item = member.base() >= 0 && member.isInBoth() ? merge(member) : item(member, side);
            int parent = parents.in(side)[member.in(side)];
            if (member.base() < 0 && parent >= 0) {
                // A new item stays under its parent, which the other side may have indented.
                item = item.withDepth(depths.getOrDefault(ordering.members(side).get(parent), item.depth() - 1) + 1);
            }
            depths.put(member, item.depth());
            merged.add(item);
        }
        return merged;
    }

    private static int[] parents(List<Item> items) {
        int[] parents = new int[items.size()];
        for (int i = 0; i < parents.length; i++) {
            int parent = i - 1;
            while (parent >= 0 && items.get(parent).depth() >= items.get(i).depth()) {
                parent = parents[parent];
            }
            parents[i] = parent;
        }
        return parents;
    }

    private Item item(Member member, Side side) {
        return items.in(side).get(member.in(side));
    }

    /** Another depth is no reason to keep an item, since it mostly comes from a change of its parent. */
    private boolean isEdited(Member member, Side side) {
        Item old = items.base().get(member.base());
        Item item = item(member, side);
        return !item.stored(format).equals(old.stored(format)) || item.checked() != old.checked();
    }

    private Item merge(Member member) {
        Three<Item> versions =
                new Three<>(items.base().get(member.base()), item(member, Side.OURS), item(member, Side.THEIRS));
        String stored = TextMerge.merge(versions.map(item -> item.stored(format)), format, verdict);
        return versions.winner(lists.ours()::haveSameAttributes)
                .map(versions::in)
                .map(item -> withStored(item, stored, format))
                .orElseGet(() -> ListItems.item(
                        new JsonMerge(verdict).objects(versions.map(lists.ours()::attributes)), stored, format));
    }

    private static Item withStored(Item item, String stored, Field.Format format) {
        return new Item(stored, format, item.depth(), item.checked(), item.rest());
    }

    private record ItemTexts(List<Item> items, Field.Format format) implements SplitsAndJoins.Texts {
        @Override
        public Optional<String> stored(int index) {
            return Optional.of(items.get(index).stored(format));
        }

        @Override
        public boolean touchesNext(int index) {
            return true;
        }

        @Override
        public void set(int index, String stored) {
            items.set(index, withStored(items.get(index), stored, format));
        }
    }
}
