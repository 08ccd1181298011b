package org.blocksmith.paste.internal.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Limits;
import org.eclipse.jdt.annotation.Nullable;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Makes lists well-formed: every item is in a list, every child of a list is an item, and every sublist is in one. */
final class Lists {
    private final Styles styles;

    /** The list that the next one follows directly, among the children of one element. */
    private @Nullable Element previous;

    private Lists(Styles styles) {
        this.styles = styles;
    }

    static void apply(Element body, Styles styles) throws InputException {
        tidy(body, styles, 0);
    }

    private static void tidy(Element parent, Styles styles, int depth) throws InputException {
        if (depth > Limits.LIST_DEPTH) {
            throw new InputException(Labels.of(Lists.class).get("html.list", Limits.LIST_DEPTH), 0);
        }
        if (!Dom.isList(parent) && parent.children().stream().anyMatch(child -> child.nameIs("li"))) {
            gatherItems(parent);
        }
        if (parent.children().stream().anyMatch(Dom::isList)) {
            Dom.rewrite(parent, new Lists(styles)::place);
        }
        for (Element child : parent.children()) {
            tidy(child, styles, Dom.isList(child) ? depth + 1 : depth);
        }
    }

    /** Whether two lists mark their items in the same way. */
    static boolean areAlike(Element list, Element other) {
        return list.nameIs(other.normalName())
                && (list.nameIs("ul")
                        || list.attr("type")
                                .replace("1", "")
                                .equals(other.attr("type").replace("1", "")));
    }

    /**
     * A list that starts with a sublist goes on with the list before it, which is how LibreOffice and Word write one.
     * Without such a list, the sublist comes first as a list of its own.
     */
    private List<Node> place(Node node) {
        if (!(node instanceof Element list) || !Dom.isList(list)) {
            previous = Dom.shows(node) ? null : previous;
            return List.of(node);
        }
        List<Element> leading = adoptChildren(list);
        List<Node> placed = new ArrayList<>();
        Element before = previous;
        if (before != null) {
            Objects.requireNonNull(before.lastElementChild()).appendChildren(leading);
        } else {
            leading.forEach(sublist -> placed.addAll(place(sublist)));
        }
        if (list.childrenSize() == 0) {
            return placed;
        }
        Element open = previous;
        if (!leading.isEmpty() && open != null && areAlike(open, list) && (before != null || list.nameIs("ul"))) {
            if (list.hasAttr("start") && !list.child(0).hasAttr("value")) {
                list.child(0).attr("value", list.attr("start"));
            }
            open.appendChildren(Dom.takeChildren(list));
        } else {
            placed.add(list);
            previous = list;
        }
        return placed;
    }

    /**
     * Gives the item before it whatever stands directly in the list, or in an item without a marker. Wrappers around
     * items go. The result is the sublists that come before the first item, which are taken out.
     */
    private List<Element> adoptChildren(Element list) {
        Deque<Node> pending = new ArrayDeque<>(Dom.takeChildren(list));
        List<Element> leading = new ArrayList<>();
        Element item = null;
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (node instanceof Element element && element.nameIs("li")) {
                if (ListKinds.isUnmarked(element, styles) && holdsOnlyLists(element)) {
                    Dom.pushChildren(element, pending);
                } else if (item != null && continues(element, item)) {
                    item.appendChild(element.tagName("div"));
                } else {
                    item = element;
                    list.appendChild(element);
                }
            } else if (node instanceof Element sublist && Dom.isList(sublist) && item == null) {
                leading.add(sublist);
            } else if (node instanceof Element wrapper && !Dom.isList(wrapper) && wrapper.selectFirst("> li") != null) {
                Dom.pushChildren(wrapper, pending);
            } else if (Dom.shows(node)) {
                if (item == null) {
                    item = list.appendElement("li");
                }
                item.appendChild(Dom.isBlock(node) ? node : new Element("div").appendChild(node));
            }
        }
        return leading;
    }

    private static boolean holdsOnlyLists(Element item) {
        return item.children().stream().anyMatch(Dom::isList)
                && item.childNodes().stream().allMatch(child -> Dom.isList(child) || !Dom.shows(child));
    }

    /** An item with a box has no other marker, and neither has any item of a menu. Those are items nonetheless. */
    private boolean continues(Element item, Element before) {
        return ListKinds.isUnmarked(item, styles)
                && !ListKinds.isUnmarked(before, styles)
                && !item.hasAttr(TaskItems.CHECKED);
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
}
