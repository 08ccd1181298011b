package org.blocksmith.format.docx.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.blocksmith.format.docx.Conventions;
import org.blocksmith.format.docx.read.Piece.Item;
import org.blocksmith.model.Limits;

/** Makes nested lists of numbered paragraphs. Any other piece goes into the item to whose text it is indented. */
final class ListNesting {
    /** Indents that differ by no more twips than this count as equal. */
    private static final int TOLERANCE = 100;

    private static final int DEEPEST_INDENT = 8;

    private final boolean keepsIndents;
    private final HeapBudget budget;
    private final Consumer<String> out;
    private final Deque<Open> open = new ArrayDeque<>();
    private final StringBuilder html = new StringBuilder();
    private long bytes;

    /** The last item of a list that has not ended. */
    private record Open(Item item, int indent) {}

    ListNesting(boolean keepsIndents, HeapBudget budget, Consumer<String> out) {
        this.keepsIndents = keepsIndents;
        this.budget = budget;
        this.out = out;
    }

    void add(Piece piece) {
        if (piece.item().isPresent() && !piece.item().get().type().equals(Item.CONTINUED)) {
            item(piece, piece.item().get());
            return;
        }
        while (!open.isEmpty() && !holds(open.element(), piece)) {
            close();
        }
        int steps = Math.min(DEEPEST_INDENT, (piece.indent() + Conventions.INDENT / 2) / Conventions.INDENT);
        if (!open.isEmpty()) {
            append(piece.toHtml());
        } else {
            out.accept((keepsIndents && steps > 0 ? piece.withClasses("indent-" + steps) : piece).toHtml());
        }
    }

    private static boolean holds(Open last, Piece piece) {
        return piece.item()
                .map(item -> last.item().level() <= item.level())
                .orElse(last.indent() > TOLERANCE && last.indent() <= piece.indent() + TOLERANCE);
    }

    private void item(Piece piece, Item item) {
        Open next = new Open(item, piece.indent());
        while (!open.isEmpty() && compareDepth(next, open.element()) < 0 && open.size() > 1) {
            close();
        }
        if (!open.isEmpty() && (compareDepth(next, open.element()) <= 0 || open.size() == Limits.LIST_DEPTH - 1)) {
            if (continues(open.element().item(), item)) {
                open.pop();
                append("</li>");
            } else {
                close();
                append(start(piece, item));
            }
        } else {
            append(start(piece, item));
        }
        open.push(next);
        String box = item.type().equals(Item.CHECKLIST)
                ? "<input type=\"checkbox\"" + (item.number() > 0 ? " checked>" : ">")
                : "";
        append("<li>" + box + (piece.tag().equals("p") ? piece.html() : piece.toHtml()));
    }

    /** Styles such as "List Bullet 2" are lists of their own at the first level, and only their indent nests them. */
    private static int compareDepth(Open one, Open other) {
        if (one.item().level() != other.item().level()
                || one.item().list().equals(other.item().list())) {
            return Integer.compare(one.item().level(), other.item().level());
        }
        return Math.abs(one.indent() - other.indent()) <= 2 * TOLERANCE
                ? 0
                : Integer.compare(one.indent(), other.indent());
    }

    private static boolean continues(Item last, Item next) {
        return last.type().equals(next.type()) && (!next.isCounted() || next.number() == last.number() + 1);
    }

    private String start(Piece piece, Item item) {
        if (item.isCounted()) {
            return "<ol type=\"" + item.type() + "\" start=\"" + item.number() + "\"" + piece.attributes() + ">";
        }
        return (item.type().equals(Item.CONTENTS) && open.isEmpty() ? Batches.CONTENTS : "")
                + (item.type().equals(Item.CHECKLIST) ? "<ul class=\"checklist\"" : "<ul") + piece.attributes() + ">";
    }

    private void append(String more) {
        html.append(more);
        bytes += HeapBudget.toConvert(more);
        budget.check(bytes);
    }

    private void close() {
        html.append(open.pop().item().isCounted() ? "</li></ol>" : "</li></ul>");
        if (open.isEmpty()) {
            out.accept(html + (html.lastIndexOf(Batches.CONTENTS, 0) == 0 ? "</nav>" : ""));
            html.setLength(0);
            bytes = 0;
        }
    }

    void finish() {
        while (!open.isEmpty()) {
            close();
        }
    }
}
