package org.blocksmith.tool.list;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.Notifier;

/** The list's entries in the block menu. With the caret in a nested item they are for its sublist, and else for the list. */
final class ListMenu {
    private final BlockApi block;
    private final ListData lists;

    ListMenu(BlockApi block, ListData lists) {
        this.block = block;
        this.lists = lists;
    }

    List<MenuEntry> entries() {
        List<Item> items = lists.read(block.data());
        Item current = items.get(currentIndex());
        ListStyle style = ListData.styleOf(current, lists.outerStyle(block.data()));
        List<MenuEntry> entries = new ArrayList<>();
        for (String kind : ListStyle.KINDS) {
            entries.add(MenuEntry.of(ListTool.LABELS.get(kind), () -> restyle(new ListStyle(kind, style.counter())))
                    .icon(icon(kind))
                    .active(kind.equals(style.kind())));
        }
        if (style.isOrdered() && current.depth() == 0) {
            entries.add(MenuEntry.of(ListTool.LABELS.get("start"), this::askForStart)
                    .icon(icon("start"))
                    .hint(Long.toString(ListData.start(block.data()))));
        }
        List<CounterStyle> counters = offeredCounters();
        if (style.isOrdered()
                && block.editor().tools().fileFormat().isEmpty()
                && counters.stream().anyMatch(counter -> counter != style.counter())) {
            entries.add(MenuEntry.submenu(
                            ListTool.LABELS.get("counter"),
                            counters.stream()
                                    .map(counter -> counterEntry(counter).active(counter == style.counter()))
                                    .toList())
                    .icon(icon("counter")));
        }
        return entries;
    }

    /** Those that the config's {@code counterTypes} names, or else all. A list that has another one keeps it. */
    private List<CounterStyle> offeredCounters() {
        JsonObject config = block.config();
        return Stream.of(CounterStyle.values())
                .filter(counter -> !(config.get("counterTypes") instanceof JsonArray named)
                        || named.items().contains(new JsonString(counter.id())))
                .toList();
    }

    private MenuEntry counterEntry(CounterStyle counter) {
        return MenuEntry.of(
                counter.format(1) + ", " + counter.format(2) + ", " + counter.format(3),
                () -> restyle(new ListStyle(ListStyle.ORDERED, counter)));
    }

    private static Icon icon(String name) {
        return Icon.of(ListMenu.class, "icons/" + name + ".svg");
    }

    private int currentIndex() {
        return block.editor().selection().get() instanceof TextSelection text && text.firstBlock() == block.index()
                ? text.from().field()
                : 0;
    }

    private void restyle(ListStyle style) {
        List<Item> items = new ArrayList<>(lists.read(block.data()));
        int first = currentIndex();
        int depth = items.get(first).depth();
        if (depth == 0) {
            block.setData(lists.withStyle(block.data(), style.name()));
            return;
        }
        while (items.get(first - 1).depth() >= depth) {
            first--;
        }
        for (int i = first; i < items.size() && items.get(i).depth() >= depth; i++) {
            if (items.get(i).depth() == depth) {
                items.set(i, items.get(i).withStyle(style.name()));
            }
        }
        block.setData(lists.write(block.data(), items));
    }

    private void askForStart() {
        Notifier notifier = block.editor().notifier();
        notifier.prompt(ListTool.LABELS.get("start.prompt"), Long.toString(ListData.start(block.data())), answer -> {
            if (answer.strip().matches("\\d{1,9}")) {
                JsonObject data = block.data()
                        .with("meta", block.data().object("meta").with("start", Long.parseLong(answer.strip())));
                block.setData(lists.write(data, lists.read(data)));
            } else {
                notifier.error(ListTool.LABELS.get("start.invalid", answer));
            }
        });
    }
}
