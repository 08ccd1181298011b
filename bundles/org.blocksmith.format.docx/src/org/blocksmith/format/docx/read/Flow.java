package org.blocksmith.format.docx.read;

import java.util.function.Consumer;
import org.blocksmith.format.docx.read.Piece.Kind;
import org.eclipse.jdt.annotation.Nullable;

/** Joins neighbours that are one thing: lines of code, the paragraphs of a quote, and a picture with its caption. */
final class Flow {
    private final String container;
    private final ListNesting lists;
    private final HeapBudget budget;
    private final StringBuilder content = new StringBuilder();
    private @Nullable Piece held;
    private int indent = -1;

    /**
     * @param container the name of the element that the pieces are in
     * @param out gets the HTML of each outermost element
     */
    Flow(String container, HeapBudget budget, Consumer<String> out) {
        this.container = container;
        this.budget = budget;
        lists = new ListNesting(container.equals("body"), budget, out);
    }

    /** The indent of the first piece. */
    int indent() {
        return Math.max(0, indent);
    }

    boolean isIn(String element) {
        return container.equals(element);
    }

    void add(Piece next) {
        indent = indent < 0 ? next.indent() : indent;
        Piece piece = withinContainer(next);
        Piece last = held;
        if (last == null
                || piece.item()
                        .filter(item -> !item.type().equals(Piece.Item.CONTINUED))
                        .isPresent()
                || !join(last, piece)) {
            separate();
            boolean isQuote = piece.kind() == Kind.QUOTE;
            held = piece;
            content.append(isQuote ? "<p>" + piece.html() + "</p>" : piece.html());
        }
        budget.check(12L * content.length());
    }

    /** In an element that an export has noted, a style only shows which part of it a paragraph is. */
    private Piece withinContainer(Piece piece) {
        if (isIn("blockquote") && (piece.kind() == Kind.QUOTE || piece.kind() == Kind.QUOTE_SOURCE)) {
            return piece.as(Kind.TEXT, piece.kind() == Kind.QUOTE ? "p" : "footer", piece.html());
        } else if (piece.kind() == Kind.PICTURE && (isIn("figure") || isIn("div") || isIn("td"))) {
            return piece.as(Kind.TEXT, "p", piece.html());
        }
        return isIn("figure") && piece.kind() == Kind.CAPTION
                ? piece.as(Kind.BLOCK, "figcaption", piece.html())
                : piece;
    }

    private boolean join(Piece last, Piece next) {
        if (last.kind() == Kind.CODE && next.kind() == Kind.CODE) {
            content.append('\n').append(next.html());
        } else if (last.kind() == Kind.QUOTE && next.kind() == Kind.QUOTE) {
            content.append("<p>" + next.html() + "</p>");
        } else if (last.kind() == Kind.QUOTE && next.kind() == Kind.QUOTE_SOURCE) {
            content.append("<footer>" + next.html() + "</footer>");
            separate();
        } else if (last.kind() == Kind.PICTURE && next.kind() == Kind.CAPTION) {
            content.append("<figcaption>" + next.html() + "</figcaption>");
            held = last.withClasses("described");
            separate();
        } else {
            return false;
        }
        return true;
    }

    /** Keeps the next piece from being joined with the last. */
    void separate() {
        Piece last = held;
        if (last != null) {
            lists.add(last.as(last.kind(), last.kind() == Kind.QUOTE ? "blockquote" : last.tag(), content.toString()));
        }
        held = null;
        content.setLength(0);
    }

    void finish() {
        separate();
        lists.finish();
    }
}
