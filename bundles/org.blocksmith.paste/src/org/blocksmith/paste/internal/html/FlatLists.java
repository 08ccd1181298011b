package org.blocksmith.paste.internal.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.Limits;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Editors on the web write a flat list, or a list for each item, and state each item's level. This nests them. */
final class FlatLists {
    private static final Pattern INDENT = Pattern.compile("\\bql-indent-(\\d)\\b");

    private final ListNesting nesting = new ListNesting();
    private int lists;

    private FlatLists() {}

    static void apply(Element body) {
        Set<Element> parents = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Element list : body.select("ul, ol")) {
            if (isFlat(list)) {
                Element parent = Objects.requireNonNull(list.parent());
                while (isWrapper(parent)) {
                    parent = Objects.requireNonNull(parent.parent());
                }
                parents.add(parent);
            }
        }
        // A list that lies in another list or in an item gets its level from that place, whatever its items state.
        parents.stream()
                .filter(parent -> parent.closest("ul, ol") == null)
                .toList()
                .forEach(parent -> Dom.rewrite(parent, new FlatLists()::place));
    }

    private static boolean isWrapper(Element element) {
        return element.nameIs("div")
                && element.childrenSize() == 1
                && element.ownText().isBlank();
    }

    private static boolean isFlat(Element list) {
        return Dom.isList(list)
                && list.ownText().isBlank()
                && list.children().stream().allMatch(item -> item.nameIs("li"))
                && list.children().stream().anyMatch(item -> level(item) > 0);
    }

    /** The level that the item states, counted from 1, or 0 if it states none. */
    private static int level(Element item) {
        Matcher indent = INDENT.matcher(item.className());
        return Dom.number(
                item,
                "aria-level",
                Dom.number(item, "data-aria-level", indent.find() ? Integer.parseInt(indent.group(1)) + 1 : 0));
    }

    private List<Node> place(Node node) {
        if (!(node instanceof Element wrapper)) {
            return nesting.pass(node);
        }
        Element list = wrapper;
        while (isWrapper(list)) {
            list = list.child(0);
        }
        if (!isFlat(list)) {
            return nesting.pass(node);
        }
        String ownId = "#" + lists++;
        List<Node> placed = new ArrayList<>();
        for (Node child : Dom.takeChildren(list)) {
            if (child instanceof Element item) {
                int level = Math.max(1, Math.min(level(item), Limits.LIST_DEPTH));
                placed.addAll(nesting.add(
                        item,
                        level,
                        Dom.emptyCopy(list),
                        item.hasAttr("data-listid") ? item.attr("data-listid") : ownId));
            }
        }
        return placed;
    }
}
