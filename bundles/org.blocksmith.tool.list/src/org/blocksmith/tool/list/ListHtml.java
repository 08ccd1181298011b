package org.blocksmith.tool.list;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.PasteEvent;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Reads lists from HTML and writes them to it. Each nested list keeps its own style. */
final class ListHtml {

    private ListHtml() {}

    static Optional<JsonObject> read(PasteEvent.Tag tag, ListData lists) {
        Element list = tag.element();
        ListStyle style = styleOf(list);
        JsonObject meta = JsonObject.of("counterType", style.counter().id());
        JsonObject data = JsonObject.of("style", style.kind())
                .with(
                        "meta",
                        list.attr("start").isEmpty() || list.attr("start").equals("1")
                                ? meta
                                : JsonObject.of("start", list.attr("start")).withAll(meta));
        List<Item> items = new ArrayList<>();
        collect(tag, list, 0, items);
        return items.isEmpty() ? Optional.empty() : Optional.of(lists.write(data, items));
    }

    private static ListStyle styleOf(Element list) {
        boolean boxes = list.children().stream().anyMatch(item -> item.hasAttr("data-checked"));
        return new ListStyle(
                boxes ? ListStyle.CHECKLIST : list.nameIs("ol") ? ListStyle.ORDERED : ListStyle.UNORDERED,
                CounterStyle.find(counter -> counter.htmlType().equals(list.attr("type"))));
    }

    private static void collect(PasteEvent.Tag tag, Element list, int depth, List<Item> items) {
        String style = styleOf(list).name();
        for (Element item : list.children()) {
            Element text = new Element("div");
            Item blank = Item.of(RichText.EMPTY, depth)
                    .withChecked(item.attr("data-checked").equals("true"))
                    .withStyle(style);
            boolean first = true;
            Deque<Node> pending = new ArrayDeque<>(item.childNodes());
            while (!pending.isEmpty()) {
                Node node = pending.pop();
                if (node.nameIs("ul") || node.nameIs("ol")) {
                    add(blank.withText(tag.textOf(text)), first, items);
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
            add(blank.withText(tag.textOf(text)), first, items);
        }
    }

    /** Text after an item's sublist becomes an item of its own, so that it stays in its place. */
    private static void add(Item item, boolean first, List<Item> items) {
        if (first || !item.stored().isEmpty()) {
            items.add(item);
        }
    }

    static Element write(JsonObject data, ListData lists) {
        ListStyle outer = lists.outerStyle(data);
        Element list = list(outer);
        if (outer.isOrdered() && ListData.start(data) != 1) {
            list.attr("start", Long.toString(ListData.start(data)));
        }
        for (Json item : ListData.topItems(data)) {
            list.appendChild(item(item, 0, outer));
        }
        return list;
    }

    /** Children of different styles stand in different lists within their parent. */
    private static Element item(Json stored, int depth, ListStyle outer) {
        Item item = ListData.item(stored, depth);
        Element element = item.toElement(ListData.styleOf(item, outer).hasBoxes());
        ListStyle openStyle = null;
        Element open = element;
        for (Json child : stored.asObject().array("items")) {
            ListStyle style = ListData.styleOf(ListData.item(child, depth + 1), outer);
            if (!style.equals(openStyle)) {
                openStyle = style;
                open = list(style).appendTo(element);
            }
            open.appendChild(item(child, depth + 1, outer));
        }
        return element;
    }

    private static Element list(ListStyle style) {
        if (!style.isOrdered()) {
            return style.hasBoxes() ? new Element("ul").attr("class", "checklist") : new Element("ul");
        }
        return style.counter() == CounterStyle.NUMERIC
                ? new Element("ol")
                : new Element("ol").attr("type", style.counter().htmlType());
    }
}
