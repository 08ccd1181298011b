package org.blocksmith.paste.internal.html;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Limits;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Makes lists well-formed: every item is in a list, and every child of a list is an item. */
final class Lists {
    private static final Map<String, String> TYPES = Map.of(
            "lower-roman",
            "i",
            "upper-roman",
            "I",
            "lower-alpha",
            "a",
            "lower-latin",
            "a",
            "upper-alpha",
            "A",
            "upper-latin",
            "A");

    private Lists() {}

    static void apply(Element body, Styles styles) throws InputException {
        for (Element element : body.getAllElements()) {
            if (Dom.isList(element)) {
                adoptChildren(element);
                count(element, styles);
            } else if (element.children().stream().anyMatch(child -> child.nameIs("li"))) {
                gatherItems(element);
            }
        }
        for (Element list : body.select("ul, ol")) {
            if (list.parents().stream().filter(Dom::isList).count() >= Limits.LIST_DEPTH) {
                throw new InputException(Labels.of(Lists.class).get("html.list", Limits.LIST_DEPTH), 0);
            }
        }
    }

    /** A list placed directly in a list belongs to the item before it. Wrappers around items go. */
    private static void adoptChildren(Element list) {
        Deque<Node> pending = new ArrayDeque<>(Dom.takeChildren(list));
        Element item = null;
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (node instanceof Element element && element.nameIs("li")) {
                item = element;
                list.appendChild(element);
            } else if (node instanceof Element wrapper
                    && (item == null && Dom.isList(wrapper)
                            || !Dom.isList(wrapper) && wrapper.selectFirst("> li") != null)) {
                List<Node> inner = Dom.takeChildren(wrapper);
                for (int i = inner.size() - 1; i >= 0; i--) {
                    pending.push(inner.get(i));
                }
            } else if (Dom.shows(node)) {
                if (item == null) {
                    item = list.appendElement("li");
                }
                item.appendChild(Dom.isBlock(node) ? node : new Element("div").appendChild(node));
            }
        }
    }

    private static void gatherItems(Element parent) {
        Element[] open = new Element[1];
        Dom.rewrite(parent, node -> {
            if (!node.nameIs("li")) {
                open[0] = Dom.shows(node) ? null : open[0];
                return List.of(node);
            }
            boolean starts = open[0] == null;
            open[0] = (starts ? new Element("ul") : open[0]).appendChild(node);
            return starts ? List.of(open[0]) : List.of();
        });
    }

    /** Puts the kind of counter and the first number where HTML has them. */
    private static void count(Element list, Styles styles) {
        Element first = list.firstElementChild();
        if (first == null || !list.nameIs("ol")) {
            return;
        }
        String own = styles.get(first, "list-style-type");
        String type = TYPES.get(own.isEmpty() ? styles.get(list, "list-style-type") : own);
        if (type != null) {
            list.attr("type", type);
        }
        if (first.hasAttr("value")) {
            list.attr("start", first.attr("value"));
        }
    }
}
