package org.blocksmith.paste.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * Blocks do not nest. So code, tables and pictures come out of the lists, quotes and headings that hold them, which are
 * divided at that place. Pictures in a table follow it.
 */
final class BlockHoisting {
    private static final Set<String> OWN_BLOCKS = Set.of("pre", "table", "img", "hr");

    private BlockHoisting() {}

    static void apply(Element parent) {
        Dom.rewrite(parent, node -> node instanceof Element element ? lift(element) : List.of(node));
    }

    private static List<Node> lift(Element element) {
        if (element.nameIs("table")) {
            List<Node> nodes = new ArrayList<>(List.of(element));
            nodes.addAll(element.select("img").remove());
            return nodes;
        }
        if (Dom.isList(element) || Dom.isHeading(element) || element.nameIs("blockquote")) {
            Predicate<Element> own = part -> OWN_BLOCKS.contains(part.normalName())
                    || element.nameIs("blockquote") && (Dom.isList(part) || Dom.isHeading(part));
            List<Node> nodes = new ArrayList<>();
            for (Piece piece : divide(element, own)) {
                nodes.addAll(piece.lifted() ? lift(piece.element()) : List.of(piece.element()));
            }
            return nodes;
        }
        apply(element);
        return List.of(element);
    }

    /** A part of a divided element, or something that was lifted out between two parts. */
    private record Piece(Element element, boolean lifted) {}

    private static List<Piece> divide(Element element, Predicate<Element> own) {
        if (element.stream().skip(1).noneMatch(own)) {
            return List.of(new Piece(element, false));
        }
        List<Piece> pieces = new ArrayList<>();
        Element part = element.shallowClone();
        int number = Dom.number(element, "start", 1);
        for (Node node : Dom.takeChildren(element)) {
            if (!(node instanceof Element child)) {
                part.appendChild(node);
                continue;
            }
            number++;
            for (Piece piece : own.test(child) ? List.of(new Piece(child, true)) : divide(child, own)) {
                if (piece.lifted()) {
                    close(part, pieces);
                    pieces.add(piece);
                    part = element.nameIs("ol")
                            ? element.shallowClone().attr("start", Integer.toString(number))
                            : element.shallowClone();
                } else {
                    part.appendChild(piece.element());
                }
            }
        }
        close(part, pieces);
        return pieces;
    }

    /** What follows a lifted block within an item goes on with that item, and gets no bullet of its own. */
    private static void close(Element part, List<Piece> pieces) {
        if (Dom.shows(part)) {
            boolean continues = part.nameIs("li") && !pieces.isEmpty();
            pieces.add(new Piece(continues ? part.tagName("div") : part, continues));
        }
    }
}
