package org.blocksmith.paste.internal.html;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Builds nested lists from items that follow one another and only state their level. */
final class ListNesting {
    private final Deque<Open> open = new ArrayDeque<>();

    private record Open(Element list, String id, int level) {}

    /**
     * Adds an item, and returns the list to put in its place if it starts one.
     *
     * @param list an empty list of the item's kind, used if none is open for it
     * @param id tells neighbouring lists apart
     */
    List<Node> add(Element item, int level, Element list, String id) {
        while (!open.isEmpty()
                && (open.element().level() > level && open.size() > 1
                        || open.element().level() >= level && differs(list, id))) {
            open.pop();
        }
        List<Node> placed = List.of();
        if (open.isEmpty()) {
            placed = List.of(list);
            open.push(new Open(list, id, level));
        } else if (open.element().level() < level) {
            Objects.requireNonNull(open.element().list().lastElementChild()).appendChild(list);
            open.push(new Open(list, id, level));
        } else if (open.element().level() > level) {
            open.push(new Open(open.pop().list(), id, level));
        }
        open.element().list().appendChild(item);
        return placed;
    }

    /** Takes a node that is no item, and returns it. Anything but white space ends the list. */
    List<Node> pass(Node node) {
        if (node instanceof Element || Dom.shows(node)) {
            end();
        }
        return List.of(node);
    }

    /** Makes the next item start a list. */
    void end() {
        open.clear();
    }

    /** Ends the sublists that are deeper than the level. */
    void closeBelow(int level) {
        while (open.size() > 1 && open.element().level() > level) {
            open.pop();
        }
    }

    private boolean differs(Element list, String id) {
        return !Lists.areAlike(open.element().list(), list)
                || open.size() == 1 && !open.element().id().equals(id);
    }
}
