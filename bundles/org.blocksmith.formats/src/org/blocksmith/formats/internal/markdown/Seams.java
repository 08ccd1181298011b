package org.blocksmith.formats.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.formats.Loss;
import org.blocksmith.model.Labels;
import org.blocksmith.paste.internal.markdown.FrontMatter;
import org.blocksmith.paste.internal.markdown.MarkdownSyntax;
import org.commonmark.node.Node;

/**
 * Joins the pieces of a save. Those that were neighbours keep the blank lines between them. Wherever something is new,
 * it makes sure that the one piece does not run on into the next, as a list does into a list.
 */
final class Seams {
    private final MarkdownFile file;
    private final List<Passage> passages;
    private final Consumer<Loss> losses;

    Seams(MarkdownFile file, Consumer<Loss> losses) {
        this.file = file;
        this.losses = losses;
        passages = file.passages();
    }

    String join(List<Piece> given) {
        List<Piece> pieces = new ArrayList<>(given);
        if (pieces.isEmpty()) {
            return passages.isEmpty() ? file.text() : "";
        }
        StringBuilder out = new StringBuilder(pieces.get(0).first() == 0 ? gapBefore(0) : "");
        for (int index = 0; index + 1 < pieces.size(); index++) {
            String gap = mend(pieces, index);
            out.append(pieces.get(index).text()).append(gap);
        }
        return out.append(pieces.get(pieces.size() - 1).text())
                .append(passages.isEmpty() ? file.lineEnd(0) : gapBefore(passages.size()))
                .toString();
    }

    /** The white space before a passage, or after the last. */
    private String gapBefore(int index) {
        return file.text()
                .substring(
                        index == 0 ? 0 : passages.get(index - 1).end(),
                        index == passages.size()
                                ? file.text().length()
                                : passages.get(index).start());
    }

    /** Returns what is to stand after the piece. It may spell that piece or the next anew. */
    private String mend(List<Piece> pieces, int index) {
        Piece one = pieces.get(index);
        Piece next = pieces.get(index + 1);
        String lineEnd =
                file.lineEnd(one.first() < 0 ? 0 : passages.get(one.last()).end());
        String blank = lineEnd + lineEnd;
        String usual = one.precedes(next)
                ? gapBefore(next.first())
                : isNote(one) && isNote(next) ? gapAmongNotes(one, lineEnd) : blank;
        if (one.precedes(next) && one.isKept() && next.isKept() || staysApart(one, usual, next)) {
            return usual;
        }
        if (staysApart(one, blank, next)) {
            return blank;
        }
        for (int side : List.of(index + 1, index)) {
            Piece old = pieces.get(side);
            pieces.set(side, old.withText(old.respelled().get()));
            if (staysApart(pieces.get(index), blank, pieces.get(index + 1))) {
                return blank;
            }
            pieces.set(side, old);
        }
        // Only a block between them keeps two lists apart, and an empty comment is one that shows nothing.
        if (staysApart(one, blank, Piece.added("<!-- -->"))) {
            return blank + "<!-- -->" + blank;
        }
        losses.accept(Loss.of(Labels.of(Seams.class)
                .get("markdown.open", one.text().lines().findFirst().orElse(""))));
        return blank;
    }

    private static boolean isNote(Piece piece) {
        return piece.text().matches("(?s)\\[\\^[^\\s\\]]+]:.*");
    }

    /** Footnotes stand as close together as the first of the two stood to the one before it. */
    private String gapAmongNotes(Piece one, String lineEnd) {
        boolean areApart = one.first() > 0
                && file.text().startsWith("[^", passages.get(one.first() - 1).start())
                && gapBefore(one.first()).lines().count() > 1;
        return areApart || one.text().contains(lineEnd) ? lineEnd + lineEnd : lineEnd;
    }

    private static boolean staysApart(Piece one, String gap, Piece next) {
        String first = FrontMatter.of(one.text())
                .map(matter -> one.text().substring(matter.end()))
                .orElse(one.text());
        int seam = first.length() + gap.length();
        List<Node> nodes = MarkdownSyntax.blocksOf(first + gap + next.text());
        return nodes.stream().noneMatch(node -> MarkdownSyntax.start(node) < seam && MarkdownSyntax.end(node) > seam);
    }
}
