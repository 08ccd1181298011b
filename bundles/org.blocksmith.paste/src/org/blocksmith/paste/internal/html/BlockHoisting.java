package org.blocksmith.paste.internal.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * Blocks do not nest. So this lifts them out of the list items, quotations and headings that hold them, and leaves
 * their {@link Nesting} in wrappers. Pictures in a table follow it.
 */
final class BlockHoisting {
    private static final Set<String> OWN_BLOCKS =
            Set.of("pre", "table", "img", "hr", "ul", "ol", "blockquote", "details", "figure");

    private final Destination destination;
    private final Set<Loss> losses;

    /** A run of text, or a block that is complete. */
    record Piece(Element element, boolean isText) {}

    BlockHoisting(Destination destination, Set<Loss> losses) {
        this.destination = destination;
        this.losses = losses;
    }

    void apply(Element parent) {
        Dom.rewrite(parent, node -> node instanceof Element element ? List.copyOf(lift(element)) : List.of(node));
    }

    private List<Element> lift(Element element) {
        if (Dom.isList(element)) {
            return new ListDivision(element, destination, losses).divide(this::pieces);
        }
        if (Dom.isHeading(element)) {
            return heading(element);
        }
        return switch (element.normalName()) {
            case "table" -> table(element);
            case "blockquote" -> quote(element);
            case "details" -> details(element);
            default -> {
                apply(element);
                yield List.of(element);
            }
        };
    }

    private boolean isOwnBlock(Element element) {
        return OWN_BLOCKS.contains(element.normalName())
                || Dom.isHeading(element)
                || Nesting.isWrapper(element)
                || Dom.isBlock(element) && destination.isClaimed().test(element);
    }

    /** Empties the element, and returns what it showed in reading order. Elements that only group others go. */
    private List<Piece> pieces(Element parent) {
        List<Piece> pieces = new ArrayList<>();
        Element run = emptyRun(parent);
        Deque<Node> pending = new ArrayDeque<>(Dom.takeChildren(parent));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (!(node instanceof Element child) || child.stream().noneMatch(BlockHoisting::breaksLine)) {
                run.appendChild(node);
            } else if (!breaksLine(child)) {
                Dom.pushChildren(child, pending);
            } else {
                addRun(run, pieces);
                run = emptyRun(parent);
                if (isOwnBlock(child)) {
                    lift(child).forEach(block -> pieces.add(new Piece(block, false)));
                } else {
                    pieces.addAll(pieces(child));
                }
            }
        }
        addRun(run, pieces);
        return pieces;
    }

    private static boolean breaksLine(Element element) {
        return Dom.isBlock(element) || element.nameIs("img");
    }

    /** A paragraph keeps its attributes for the tunes, and a footer its tag, by which a quotation's caption is known. */
    private static Element emptyRun(Element parent) {
        return parent.nameIs("p") || parent.nameIs("footer") ? Dom.emptyCopy(parent) : new Element("div");
    }

    private static void addRun(Element run, List<Piece> pieces) {
        if (Dom.shows(run)) {
            pieces.add(new Piece(run, true));
        }
    }

    /** The blocks among the pieces, with each series of runs between them in a copy of the holder. */
    private static List<Element> regroup(List<Piece> pieces, Element holder) {
        List<Element> blocks = new ArrayList<>();
        boolean isOpen = false;
        for (Piece piece : pieces) {
            if (piece.isText() && isOpen) {
                blocks.get(blocks.size() - 1).appendChild(piece.element());
            } else {
                blocks.add(piece.isText() ? Dom.emptyCopy(holder).appendChild(piece.element()) : piece.element());
            }
            isOpen = piece.isText();
        }
        return blocks;
    }

    private static boolean isOneLine(Element element) {
        return element.stream().skip(1).noneMatch(BlockHoisting::breaksLine);
    }

    private List<Element> heading(Element heading) {
        if (isOneLine(heading)) {
            return List.of(heading);
        }
        List<Element> blocks = regroup(pieces(heading), heading);
        if (blocks.stream().anyMatch(block -> block.nameIs(heading.normalName()) && block.childrenSize() > 1)) {
            losses.add(Loss.BLOCKS_IN_TITLE);
        }
        return blocks;
    }

    /** One paragraph, or paragraphs with a caption, are a quotation as a tool takes it. Anything more is lifted. */
    private List<Element> quote(Element quote) {
        if (isOneLine(quote)) {
            return List.of(quote);
        }
        List<Piece> pieces = pieces(quote);
        boolean onlyText = pieces.stream().allMatch(Piece::isText);
        if (onlyText
                && pieces.size() > 1
                && isCaption(pieces.get(pieces.size() - 1).element())) {
            Element caption = pieces.get(pieces.size() - 1).element();
            caption.tagName(caption.nameIs("p") && isDashed(caption) ? "p" : "footer");
            return regroup(pieces, quote);
        }
        if (onlyText && (pieces.size() <= 1 || !destination.nestsQuotes())) {
            return regroup(pieces, quote);
        }
        if (!destination.nestsQuotes()) {
            losses.add(Loss.NESTING);
            return regroup(pieces, quote);
        }
        return List.of(Nesting.inQuote(pieces.stream().map(Piece::element).toList()));
    }

    private static boolean isCaption(Element run) {
        return run.nameIs("footer")
                || run.nameIs("p") && isDashed(run)
                || run.childNodeSize() == 1 && run.childNode(0).nameIs("cite");
    }

    private static boolean isDashed(Element run) {
        return run.text().startsWith("\u2014 ");
    }

    /** The summary comes first, and has only text. Its pictures and other blocks move to the start of the content. */
    private List<Element> details(Element details) {
        Element found = details.selectFirst("> summary");
        Element summary = new Element("summary");
        List<Element> moved = new ArrayList<>();
        if (found != null) {
            found.remove();
            for (Piece piece : pieces(found)) {
                if (piece.isText() || Dom.isHeading(piece.element())) {
                    summary.appendChild(piece.element());
                } else {
                    moved.add(piece.element());
                }
                if (!piece.isText()) {
                    losses.add(Loss.BLOCKS_IN_TITLE);
                }
            }
        }
        apply(details);
        return List.of(details.prependChildren(moved).prependChild(summary));
    }

    private List<Element> table(Element table) {
        List<Element> blocks = new ArrayList<>(List.of(table));
        for (Element image : table.select("img")) {
            losses.add(Loss.PICTURE_IN_CELL);
            // The words on either side of the picture must stay apart.
            image.replaceWith(new Element("div"));
            blocks.add(image);
        }
        if (Flattening.apply(table)) {
            losses.add(Loss.BLOCKS_IN_CELL);
        }
        return blocks;
    }
}
