package org.blocksmith.tool.list;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.PasteEvent;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Lists from and to HTML. A list has one style, so nested lists take that of the outermost. */
final class ListHtml {

    private ListHtml() {}

    static Optional<JsonObject> read(PasteEvent.Tag tag, ListData lists) {
        Element list = tag.element();
        boolean checks = list.selectFirst("li[data-checked]") != null;
        JsonObject data = JsonObject.of(
                "style", checks ? ListData.CHECKLIST : list.nameIs("ol") ? ListData.ORDERED : ListData.UNORDERED);
        if (data.text("style").equals(ListData.ORDERED)) {
            JsonObject meta =
                    list.attr("start").matches("1?") ? JsonObject.EMPTY : JsonObject.of("start", list.attr("start"));
            data = data.with(
                    "meta",
                    meta.with(
                            "counterType",
                            CounterStyle.find(counter -> counter.htmlType().equals(list.attr("type")))
                                    .id()));
        }
        List<Item> items = new ArrayList<>();
        collect(tag, list, 0, items);
        return items.isEmpty() ? Optional.empty() : Optional.of(lists.write(data, items));
    }

    private static void collect(PasteEvent.Tag tag, Element list, int depth, List<Item> items) {
        for (Element item : list.children()) {
            Element text = new Element("div");
            boolean first = true;
            Deque<Node> pending = new ArrayDeque<>(item.childNodes());
            while (!pending.isEmpty()) {
                Node node = pending.pop();
                if (node.nameIs("ul") || node.nameIs("ol")) {
                    add(tag, item, text, first, depth, items);
                    collect(tag, (Element) node, depth + 1, items);
                    text = new Element("div");
                    first = false;
                } else if (node instanceof Element wrapper && wrapper.selectFirst("ul, ol") != null) {
                    text.appendElement("div");
                    IntStream.range(0, wrapper.childNodeSize())
                            .forEach(i -> pending.push(wrapper.childNode(wrapper.childNodeSize() - 1 - i)));
                } else {
                    text.appendChild(node.clone());
                }
            }
            add(tag, item, text, first, depth, items);
        }
    }

    /** Text after an item's sublist becomes an item of its own, so that it stays in its place. */
    private static void add(
            PasteEvent.Tag tag, Element item, Element content, boolean first, int depth, List<Item> items) {
        RichText text = tag.textOf(content);
        if (first || !text.isEmpty()) {
            items.add(Item.of(text, depth).withChecked(item.attr("data-checked").equals("true")));
        }
    }

    static Element write(JsonObject data, ListData lists) {
        List<Element> open = new ArrayList<>(List.of(list(data, lists)));
        if (open.get(0).nameIs("ol") && ListData.start(data) != 1) {
            open.get(0).attr("start", Long.toString(ListData.start(data)));
        }
        for (Item item : lists.read(data)) {
            if (item.depth() == open.size()) {
                open.add(list(data, lists)
                        .appendTo(Objects.requireNonNull(
                                open.get(item.depth() - 1).lastElementChild())));
            }
            open.subList(item.depth() + 1, open.size()).clear();
            open.get(item.depth()).appendChild(item.toElement(lists.checks(data)));
        }
        return open.get(0);
    }

    private static Element list(JsonObject data, ListData lists) {
        if (!lists.style(data).equals(ListData.ORDERED)) {
            return lists.checks(data) ? new Element("ul").addClass("checklist") : new Element("ul");
        }
        return CounterStyle.of(data) == CounterStyle.NUMERIC
                ? new Element("ol")
                : new Element("ol").attr("type", CounterStyle.of(data).htmlType());
    }
}
