package org.blocksmith.paste.internal.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.blocksmith.paste.internal.html.BlockHoisting.Piece;
import org.eclipse.jdt.annotation.Nullable;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * Divides one list wherever a list block could not go on. An item holds a text and sublists; whatever else it has
 * follows the list in a {@link Nesting} wrapper, and the remaining items become a list that starts at their number.
 */
final class ListDivision {
    private final Element list;
    private final Destination destination;
    private final Set<Loss> losses;
    private final List<Element> blocks = new ArrayList<>();
    private @Nullable Element part;

    ListDivision(Element list, Destination destination, Set<Loss> losses) {
        this.list = list;
        this.destination = destination;
        this.losses = losses;
    }

    /** The parts of the list and the blocks between them. The function takes an item's content out of it. */
    List<Element> divide(Function<Element, List<Piece>> content) {
        if (list.nameIs("ol") && list.hasAttr("reversed")) {
            losses.add(Loss.NUMBERING);
        }
        int next = Dom.number(list, "start", 1);
        for (Node node : Dom.takeChildren(list)) {
            if (node instanceof Element item) {
                int number = list.nameIs("ol") ? Dom.number(item, "value", next) : next;
                if (number != next) {
                    part = null;
                }
                add(item, number, new ArrayDeque<>(content.apply(item)));
                next = number + 1;
            }
        }
        return blocks;
    }

    private void add(Element item, int number, Deque<Piece> content) {
        if (!content.isEmpty() && standsAlone(item, content.element().element())) {
            Dom.prefix(content.element().element(), Counters.marker(list, item, number));
            content.forEach(piece -> blocks.add(piece.element()));
            part = null;
            return;
        }
        // Without indentation, further paragraphs are better off as lines of the item.
        while (!content.isEmpty()
                && content.element().isText()
                && (item.childNodeSize() == 0 || !destination.indents())) {
            item.appendChild(content.pop().element());
        }
        takeSublists(item, content);
        partFor(number).appendChild(item);
        if (!content.isEmpty()) {
            blocks.add(Nesting.inItem(content.stream().map(Piece::element).toList()));
            part = null;
        }
    }

    /** An item that starts with a heading is a numbered heading. Bullets that start with pictures only arrange them. */
    private boolean standsAlone(Element item, Element first) {
        boolean isBullet = list.nameIs("ul") && !item.hasAttr(TaskItems.CHECKED);
        return Dom.isHeading(first) || isBullet && (first.nameIs("img") || first.nameIs("figure"));
    }

    /** A list block counts each sublist from 1, so one that starts elsewhere is better off as a block of its own. */
    private void takeSublists(Element item, Deque<Piece> content) {
        int counted = 0;
        while (!content.isEmpty() && Dom.isList(content.element().element())) {
            Element sublist = content.element().element();
            Element before = item.lastElementChild();
            counted = before != null && Lists.areAlike(before, sublist) ? counted : 0;
            if (sublist.nameIs("ol") && Dom.number(sublist, "start", 1) != counted + 1) {
                if (destination.indents()) {
                    return;
                }
                losses.add(Loss.NUMBERING);
            }
            counted += sublist.childrenSize();
            item.appendChild(content.pop().element());
        }
    }

    private Element partFor(int number) {
        Element open = part;
        if (open == null) {
            open = list.nameIs("ol")
                    ? Dom.emptyCopy(list).attr("start", Integer.toString(number))
                    : Dom.emptyCopy(list);
            blocks.add(open);
            part = open;
        }
        return open;
    }
}
