package org.blocksmith.review.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.review.internal.align.Alignment;
import org.blocksmith.review.internal.structure.ListItems;
import org.blocksmith.tools.Item;

/** Finds the changes between two versions of a list, item by item. */
final class ItemChanges {
    private static final Labels LABELS = Labels.of(ItemChanges.class);

    private final BlockChanges block;
    private final Both<ListItems> lists;
    private final Alignment alignment;

    ItemChanges(BlockChanges block, Both<ListItems> lists) {
        this.block = block;
        this.lists = lists;
        alignment = lists.old().alignWith(lists.now());
    }

    void find() {
        block.settings(lists.map(list -> list.with(List.of())));
        alignment.forEach((old, now) -> {
            Both<Integer> indexes = new Both<>(old, now);
            String name = String.valueOf((now < 0 ? old : now) + 1);
            if (!alignment.isInPlace(old) || now < 0) {
                block.add(
                        old < 0 ? Change.Kind.ADDED : now < 0 ? Change.Kind.REMOVED : Change.Kind.MOVED,
                        Change.Subject.ITEM,
                        name,
                        spans(indexes, false),
                        new Both<>(text(Version.OLD, old), text(Version.NEW, now)),
                        into -> rearranged(indexes, into));
            }
            if (old >= 0 && now >= 0) {
                block.text(Change.Subject.ITEM, name, indexes);
                attributes(name, indexes);
            }
        });
    }

    private void attributes(String name, Both<Integer> indexes) {
        Both<Item> items = new Both<>(
                lists.old().items().get(indexes.old()), lists.now().items().get(indexes.now()));
        if (lists.old().haveSameAttributes(items.old(), items.now())) {
            return;
        }
        Both<JsonObject> attributes = items.map(lists.old()::attributes);
        for (ValueDifference difference : ValueDifference.between(attributes)) {
            block.add(
                    Change.Kind.CHANGED,
                    Change.Subject.SETTING,
                    LABELS.get("setting.ofItem", difference.name(), name),
                    spans(indexes, true),
                    difference.shown(),
                    into -> {
                        List<Item> own = new ArrayList<>(lists.in(into).items());
                        Item item = items.in(into);
                        own.set(
                                indexes.in(into),
                                ListItems.item(
                                        difference.takeOver(attributes.in(into), into), item.stored(), item.format()));
                        return lists.in(into).with(own);
                    });
        }
    }

    private Block rearranged(Both<Integer> indexes, Version into) {
        List<Item> own = lists.in(into).items();
        List<Item> others = lists.in(into.other()).items();
        int mine = indexes.in(into);
        int theirs = indexes.in(into.other());
        List<Item> result = new ArrayList<>();
        for (int origin : Rearrangement.of(into == Version.OLD ? alignment : alignment.inverted(), mine, theirs)) {
            result.add(
                    origin < 0
                            ? others.get(theirs)
                            : origin == mine
                                    ? own.get(mine).withDepth(others.get(theirs).depth())
                                    : own.get(origin));
        }
        return lists.in(into).with(result);
    }

    private String text(Version version, int index) {
        return index < 0 ? "" : lists.in(version).items().get(index).text().plainText();
    }

    private Both<List<Span>> spans(Both<Integer> indexes, boolean marksOnly) {
        return new Both<>(
                BlockChanges.over(
                        lists.old().content(), IntStream.of(indexes.old()).filter(index -> index >= 0), marksOnly),
                BlockChanges.over(
                        lists.now().content(), IntStream.of(indexes.now()).filter(index -> index >= 0), marksOnly));
    }
}
