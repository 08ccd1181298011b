package org.blocksmith.core.internal.text;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;

/** Text without line breaks, set and wrapped into rows. Coordinates are from its top left corner. */
public final class Line {
    private final Palette palette;
    private final Typesetter.Spec spec;
    private final String text;
    private final TextLayout layout;
    private final boolean rightToLeft;
    private final int alignment;
    private final int padding;
    private final Typesetter.Extent extent;
    private final int[] rowStarts;
    /** The top of each row, then the height. */
    private final int[] rowTops;

    private final List<Ground> grounds = new ArrayList<>();

    private final List<TextLook> looks;

    /** The atoms by their offsets. */
    private final Map<Integer, AtomShapes.Shape> atoms = new TreeMap<>();

    /** The colours that decorations have given the letters at present. */
    private List<Decoration> inks = List.of();

    private record Ground(Rectangle bounds, Ink ink) {}

    Line(Typesetter typesetter, Typesetter.Spec spec) {
        this.spec = spec;
        palette = typesetter.palette();
        text = spec.text().text();
        looks = spec.text().runs().stream()
                .map(run -> typesetter.look(run.marks(), spec.look()))
                .toList();
        rightToLeft = Typesetter.isRightToLeft(text, spec.rightToLeft());
        Font font = palette.font(spec.look());
        int lineHeight = palette.lineHeight(spec.look());
        extent = typesetter.extent(font);
        int spacing = Math.max(0, lineHeight - extent.height());
        padding = spacing / 2;
        alignment = alignment(spec.look().align(), rightToLeft);
        layout = new TextLayout(palette.display());
        layout.setFont(font);
        // On Windows that orientation is for a mirrored control, and the direction is enough. macOS ignores the
        // direction.
        layout.setOrientation(rightToLeft && !Util.isWindows() ? SWT.RIGHT_TO_LEFT : SWT.LEFT_TO_RIGHT);
        layout.setTextDirection(rightToLeft ? SWT.RIGHT_TO_LEFT : SWT.LEFT_TO_RIGHT);
        // On GTK, a right-to-left layout counts its alignment from the right.
        layout.setAlignment(
                alignment == SWT.CENTER || !rightToLeft || !Util.isGtk()
                        ? alignment
                        : alignment ^ (SWT.LEFT | SWT.RIGHT));
        layout.setJustify(spec.look().align() == TextLook.Align.JUSTIFY);
        layout.setWidth(spec.width() < 0 ? -1 : Math.max(1, spec.width()));
        layout.setSpacing(spacing);
        if (text.indexOf('\t') >= 0) {
            layout.setTabs(new int[] {(int) Math.round(palette.size(spec.look()) * 2.4)});
        }
        BlockAtoms.in(spec.text())
                .forEach((offset, mark) -> atoms.put(
                        offset,
                        typesetter.atom(
                                mark, typesetter.look(spec.text().marksAt(offset), spec.look()), spec.width())));
        layout.setText(printable());
        applyStyles();
        rowStarts = layout.getLineOffsets();
        rowTops = new int[rowStarts.length];
        for (int row = 1; row < rowTops.length - 1; row++) {
            rowTops[row] = layout.getLineBounds(row).y;
        }
        rowTops[rowTops.length - 1] = Math.max(lineHeight, layout.getBounds().height);
        eachRun((look, start, end) -> look.ground()
                .filter(ink -> !hasOwnGround(start))
                .ifPresent(ink -> boxes(start, end)
                        .forEach(box -> grounds.add(new Ground(
                                new Rectangle(box.x - 1, box.y + padding - 1, box.width + 2, box.height - spacing + 2),
                                ink)))));
    }

    /** An atom draws the ground of its own look, and the line draws only one that comes from a mark around it. */
    private boolean hasOwnGround(int offset) {
        return atoms.containsKey(offset) && spec.text().marksAt(offset).size() == 1;
    }

    private void applyStyles() {
        eachRun((look, start, end) -> layout.setStyle(style(look), start, end - 1));
        for (Decoration ink : inks) {
            int start = 0;
            for (int i = 0; i < looks.size() && start < ink.to(); i++) {
                int end = start + spec.text().runs().get(i).text().length();
                if (end > ink.from()) {
                    layout.setStyle(
                            style(looks.get(i).in(ink.ink())),
                            Math.max(start, ink.from()),
                            Math.min(end, ink.to()) - 1);
                }
                start = end;
            }
        }
        atoms.forEach((offset, shape) -> {
            TextStyle room = new TextStyle();
            // A row that has nothing but an atom is still as high as any other.
            room.metrics = new GlyphMetrics(
                    Math.max(extent.ascent(), shape.ascent()),
                    Math.max(extent.height() - extent.ascent(), shape.descent()),
                    shape.width());
            layout.setStyle(room, offset, offset);
        });
    }

    /** Gives the letters the colours of these decorations, whose offsets count from the line's start. */
    void colour(List<Decoration> wanted) {
        if (!wanted.equals(inks)) {
            inks = wanted;
            layout.setStyle(null, 0, text.length() - 1);
            applyStyles();
        }
    }

    boolean hasAtoms() {
        return !atoms.isEmpty();
    }

    /** How far the baseline of a row is below the line's top. */
    int baseline(int row) {
        FontMetrics metrics = layout.getLineMetrics(row);
        return rowTops[row] + padding + metrics.getAscent() + metrics.getLeading();
    }

    /**
     * Replaces the characters at which the window system would end or break the text. Each gives way to one other, so
     * offsets stay the same. An atom becomes a sign that is never drawn, and that stays in one row with the word beside it.
     */
    private String printable() {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isHighSurrogate(chars[i]) && text.codePointAt(i) != chars[i]) {
                i++;
            } else if (Character.isSurrogate(chars[i]) || chars[i] < ' ' && chars[i] != '\t') {
                chars[i] = '\ufffd';
            } else if (chars[i] == '\u2028' || chars[i] == '\u2029' || chars[i] == '\u0085') {
                chars[i] = ' ';
            } else if (chars[i] == RichText.OBJECT.charAt(0)) {
                chars[i] = atoms.containsKey(i) ? '*' : '\u25a1';
            }
        }
        return new String(chars);
    }

    private static int alignment(TextLook.Align align, boolean rightToLeft) {
        return switch (align) {
            case LEFT -> SWT.LEFT;
            case CENTER -> SWT.CENTER;
            case RIGHT -> SWT.RIGHT;
            case START, JUSTIFY -> rightToLeft ? SWT.RIGHT : SWT.LEFT;
        };
    }

    private interface RunVisitor {
        void visit(TextLook look, int start, int end);
    }

    private void eachRun(RunVisitor visitor) {
        int start = 0;
        for (int i = 0; i < looks.size(); i++) {
            int end = start + spec.text().runs().get(i).text().length();
            TextLook look = looks.get(i);
            if (!look.equals(spec.look())
                    || look.has(TextLook.Style.STRIKETHROUGH)
                    || look.has(TextLook.Style.UNDERLINE)
                    || look.has(TextLook.Style.SUPERSCRIPT)
                    || look.has(TextLook.Style.SUBSCRIPT)
                    || look.ground().isPresent()) {
                visitor.visit(look, start, end);
            }
            start = end;
        }
    }

    private TextStyle style(TextLook look) {
        TextStyle style = new TextStyle(palette.font(look), palette.color(look.ink()), null);
        style.underline = look.has(TextLook.Style.UNDERLINE);
        style.strikeout = look.has(TextLook.Style.STRIKETHROUGH);
        style.rise = (int) (palette.size(look)
                * (look.has(TextLook.Style.SUPERSCRIPT) ? 0.3 : look.has(TextLook.Style.SUBSCRIPT) ? -0.13 : 0));
        return style;
    }

    public int height() {
        return rowTops[rowTops.length - 1];
    }

    /** The width of a line that does not wrap. */
    public int width() {
        return layout.getBounds().width;
    }

    boolean isRightToLeft() {
        return rightToLeft;
    }

    private int edge(int offset, boolean trailing) {
        return unmirror(layout.getLocation(offset, trailing).x);
    }

    /** On GTK a right-to-left layout draws as it should, but counts x from the right. */
    private int unmirror(int x) {
        return rightToLeft && Util.isGtk() ? layout.getBounds().width - x : x;
    }

    private int rows() {
        return rowTops.length - 1;
    }

    private int rowOf(int offset) {
        int found = Arrays.binarySearch(rowStarts, 0, rows(), offset);
        return found >= 0 ? found : -found - 2;
    }

    IntStream rowStarts() {
        return Arrays.stream(rowStarts, 0, rows());
    }

    int rowStart(int offset) {
        return rowStarts[rowOf(offset)];
    }

    /**
     * The last caret position in the row. In a wrapped row that is before its last character, since a caret after it
     * would be drawn in the next row.
     */
    int rowEnd(int offset) {
        int row = rowOf(offset);
        return row == rows() - 1 ? text.length() : TextUnit.CHARACTER.step(text, rowStarts[row + 1], -1);
    }

    /** The top and the height of the row with the offset. */
    Rectangle row(int offset) {
        int row = rowOf(offset);
        return new Rectangle(0, rowTops[row], 0, rowTops[row + 1] - rowTops[row]);
    }

    /** The caret's place, as high as its row and without width. */
    Rectangle caret(int offset) {
        int row = rowOf(offset);
        int x;
        if (text.isEmpty()) {
            x = alignment == SWT.LEFT ? 0 : alignment == SWT.CENTER ? spec.width() / 2 : spec.width();
        } else {
            x = offset == rowStarts[row] ? edge(offset, false) : edge(text.offsetByCodePoints(offset, -1), true);
        }
        return new Rectangle(x, rowTops[row], 0, rowTops[row + 1] - rowTops[row]);
    }

    int offsetAt(int x, int y) {
        if (text.isEmpty()) {
            return 0;
        }
        int found = Arrays.binarySearch(rowTops, 0, rows(), Math.max(0, y));
        int row = found >= 0 ? found : -found - 2;
        int[] trailing = new int[1];
        int hit = TextUnit.snap(
                text, layout.getOffset(unmirror(x), (rowTops[row] + rowTops[row + 1]) / 2 - padding, trailing));
        int offset = trailing[0] > 0 ? TextUnit.CHARACTER.step(text, hit, 1) : hit;
        return Math.max(rowStarts[row], Math.min(offset, rowEnd(rowStarts[row])));
    }

    /** The areas that a range covers: one for each row, and more where the direction changes. */
    List<Rectangle> boxes(int from, int to) {
        List<Rectangle> boxes = new ArrayList<>();
        char[] chars = text.toCharArray();
        Bidi bidi = rightToLeft || Bidi.requiresBidi(chars, 0, chars.length)
                ? new Bidi(text, rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT)
                : null;
        for (int start = from; start < to; ) {
            int row = rowOf(start);
            int limit = Math.min(to, rowStarts[row + 1]);
            int end = bidi == null ? limit : start + 1;
            while (bidi != null && end < limit && bidi.getLevelAt(end) == bidi.getLevelAt(start)) {
                end++;
            }
            int first = edge(start, false);
            int last = edge(text.offsetByCodePoints(end, -1), true);
            boxes.add(new Rectangle(
                    Math.min(first, last), rowTops[row], Math.abs(last - first), rowTops[row + 1] - rowTops[row]));
            start = Math.max(end, start + 1);
        }
        return boxes;
    }

    void paintGrounds(GC gc, int x, int y) {
        for (Ground ground : grounds) {
            Rectangle box = ground.bounds();
            palette.fill(gc, new Rectangle(x + box.x, y + box.y, box.width, box.height), 3, ground.ink());
        }
    }

    int baselineAt(int offset) {
        return baseline(rowOf(offset));
    }

    /** Paints the line without decorations. An equal line elsewhere may have had some. */
    public void paint(GC gc, int x, int y) {
        colour(List.of());
        draw(gc, x, y);
    }

    void draw(GC gc, int x, int y) {
        gc.setForeground(palette.color(spec.look().ink()));
        layout.draw(gc, x, y + padding);
        atoms.forEach((offset, shape) -> shape.painter()
                .accept(
                        gc,
                        new Point(
                                x + Math.min(edge(offset, false), edge(offset, true)),
                                y + baseline(rowOf(offset)) - shape.ascent())));
    }

    void dispose() {
        layout.dispose();
    }
}
