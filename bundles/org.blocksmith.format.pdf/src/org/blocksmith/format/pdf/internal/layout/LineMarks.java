package org.blocksmith.format.pdf.internal.layout;

import com.ibm.icu.text.Bidi;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blocksmith.format.pdf.internal.css.Colors;
import org.blocksmith.format.pdf.internal.css.Sides;
import org.blocksmith.format.pdf.internal.css.Style;
import org.blocksmith.format.pdf.internal.font.Glyphs;
import org.blocksmith.format.pdf.internal.layout.Paragraph.InlineBox;
import org.blocksmith.format.pdf.internal.layout.Paragraph.Span;

/** Puts the pieces of one line into the order in which they are seen, and makes their marks. */
final class LineMarks {
    /** How far the middle of a line of text lies above its baseline, in sizes of its font. It is the same for all fonts, so that lines are even. */
    private static final double MIDDLE = 0.36;

    private final Style block;
    private final List<Mark> boxes = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private Map<InlineBox, Rectangle2D> open = Map.of();
    private double ascent;
    private double descent;

    /** @param stretch what each space gains in a justified line */
    LineMarks(Style block, List<Piece> pieces, double left, double stretch, int blockIndex) {
        this.block = block;
        ascent = ascent(block);
        descent = block.lineHeight() - ascent;
        byte[] levels = new byte[pieces.size()];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (byte) pieces.get(i).level();
        }
        int[] order = levels.length == 0 ? new int[0] : Bidi.reorderVisual(levels);
        double x = left;
        for (int i = 0; i < order.length; ) {
            Piece first = pieces.get(order[i]);
            List<Glyphs> words = new ArrayList<>();
            double start = x;
            Piece piece;
            do {
                piece = pieces.get(order[i++]);
                piece.glyphs().ifPresent(words::add);
                x += piece.width() + (piece.isSpace() ? stretch : 0);
            } while (stretch == 0 && i < order.length && continues(piece, pieces.get(order[i])));
            double textStart = start + first.leftPadding();
            add(first, words, textStart, x - (piece.width() - piece.ownWidth() - piece.leftPadding()), blockIndex);
            addBoxes(first.run().span, start, x);
        }
    }

    static double ascent(Style style) {
        return style.lineHeight() / 2 + MIDDLE * style.fontSize();
    }

    private static boolean continues(Piece before, Piece next) {
        return before.run() == next.run()
                && next.leftPadding() == 0
                && before.width() - before.ownWidth() - before.leftPadding() < 0.001
                && before.glyphs().map(Glyphs::face).equals(next.glyphs().map(Glyphs::face));
    }

    private void add(Piece first, List<Glyphs> words, double left, double right, int blockIndex) {
        Span span = first.run().span;
        Style style = span.style();
        double y = -span.raise();
        if (first.run().atom.isPresent()) {
            Atom atom = first.run().atom.get();
            marks.add(new Mark.Group(left, y, 1, atom.marks()));
            ascent = Math.max(ascent, atom.ascent() - y);
            descent = Math.max(descent, atom.descent() + y);
            return;
        }
        double size = style.fontSize();
        ascent = Math.max(ascent, ascent(style) - y);
        descent = Math.max(descent, style.lineHeight() - ascent(style) + y);
        marks.add(new Mark.Text(left, y, style, List.copyOf(words)));
        if (style.isUnderlined()) {
            marks.add(new Mark.Ink(
                    new Rectangle2D.Double(left, y + 0.13 * size, right - left, 0.05 * size), style.color()));
        }
        if (style.isStruck()) {
            marks.add(new Mark.Ink(
                    new Rectangle2D.Double(left, y - 0.31 * size, right - left, 0.055 * size), style.color()));
        }
        if (!style.get(Style.LINK).isEmpty()) {
            marks.add(new Mark.Link(
                    new Rectangle2D.Double(left, y - size, right - left, 1.3 * size),
                    style.get(Style.LINK),
                    blockIndex));
        }
    }

    /** Begins the backgrounds of the span, or widens those that the stretch to its left has too. */
    private void addBoxes(Span span, double left, double right) {
        Map<InlineBox, Rectangle2D> now = span.boxes().isEmpty() ? Map.of() : new HashMap<>();
        for (InlineBox box : span.boxes()) {
            Sides inset = box.style.inset(0);
            double size = box.style.fontSize();
            Rectangle2D own = new Rectangle2D.Double(
                    left, -box.raise - 0.96 * size - inset.top(), right - left, 1.24 * size + inset.vertical());
            Rectangle2D bounds = open.getOrDefault(box, own);
            if (bounds == own) {
                boxes.add(new Mark.Box(own, box.style.decoration()));
            }
            bounds.add(own);
            now.put(box, bounds);
        }
        open = now;
    }

    /** Adds the number of the page that the block links to, at the edge, with a row of dots from the end of the text. */
    void addPageNumber(double edge, double textEnd) {
        double size = block.fontSize();
        double step = (block.isRightToLeft() ? 0.4 : -0.4) * size;
        Path2D dots = new Path2D.Float();
        for (double x = edge + 6 * step; (textEnd - x) / step > 1; x += step) {
            dots.append(new Ellipse2D.Double(x, -0.09 * size, 0.08 * size, 0.08 * size), false);
        }
        marks.add(new Mark.Ink(dots, Colors.faded(block.color(), 0.45)));
        marks.add(new Mark.PageNumber(edge, block, block.get(Style.LINK).replaceFirst("#", "")));
    }

    double ascent() {
        return ascent;
    }

    double descent() {
        return descent;
    }

    List<Mark> all() {
        List<Mark> all = new ArrayList<>(boxes);
        all.addAll(marks);
        return all;
    }
}
