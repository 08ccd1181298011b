package org.blocksmith.format.pdf.internal.layout;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.blocksmith.format.pdf.internal.css.Colors;
import org.blocksmith.format.pdf.internal.css.Style;
import org.blocksmith.format.pdf.internal.font.Face;
import org.blocksmith.format.pdf.internal.font.Fonts;
import org.blocksmith.format.pdf.internal.font.Glyphs;
import org.jsoup.nodes.Element;

/** Makes what stands before an item of a list. Bullets and boxes are drawn, so that they are the same with any font. */
final class Markers {
    /** The attribute in which an item has its number. */
    static final String NUMBER = "value";

    /** The attribute with the numbers of the items that an item counts on from, each followed by a space. */
    static final String PREFIX = "data-pdf-prefix";

    /** The attribute of an item that begins with a check box, which says whether that is ticked. */
    static final String TICKED = "data-pdf-ticked";

    static final int ACCENT = 0xff1c66d6;

    private static final double GAP = 0.5;
    private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final String[] ROMAN_SIGNS = {"m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"};

    private Markers() {}

    /** The marker, with the gap between it and the text. */
    static Atom of(Fonts fonts, Element item, Style style) {
        double size = style.fontSize();
        double gap = style.isRightToLeft() ? GAP * size : 0;
        String type = style.get("list-style-type");
        if (item.hasAttr(TICKED)) {
            return new Atom((0.9 + GAP) * size, 0, 0, checkBox(item.attr(TICKED).equals("true"), gap, style));
        } else if (item.nameIs("summary") || isBullet(type)) {
            Shape bullet = item.nameIs("summary")
                    ? polygon(-0.3, -0.58, 0.3, -0.58, 0, -0.14)
                    : switch (type) {
                        case "circle" ->
                            ring(
                                    new Ellipse2D.Double(-0.16, -0.48, 0.32, 0.32),
                                    new Ellipse2D.Double(-0.1, -0.42, 0.2, 0.2));
                        case "square" -> new Rectangle2D.Double(-0.13, -0.45, 0.26, 0.26);
                        default -> new Ellipse2D.Double(-0.15, -0.47, 0.3, 0.3);
                    };
            return new Atom((0.9 + GAP) * size, 0, 0, List.of(ink(bullet, gap + 0.45 * size, size, style.color())));
        } else if (type.startsWith("none")) {
            return new Atom(0, 0, 0, List.of());
        }
        List<String> counters = new ArrayList<>();
        for (String number : (item.attr(PREFIX) + item.attr(NUMBER)).split(" ")) {
            counters.add(style.isRightToLeft() ? 0 : counters.size(), counter(number, type));
        }
        String label = style.isRightToLeft() ? "." + String.join(".", counters) : String.join(".", counters) + ".";
        if (type.matches("[\"'].*[\"']")) {
            label = type.substring(1, type.length() - 1).strip();
        }
        if (label.isEmpty()) {
            return new Atom(0, 0, 0, List.of());
        }
        Face face = fonts.choose(style.font(), label);
        Glyphs glyphs = fonts.shape(face, label);
        return new Atom(glyphs.width(size) + GAP * size, 0, 0, List.of(new Mark.Text(gap, 0, style, List.of(glyphs))));
    }

    private static boolean isBullet(String type) {
        return type.isEmpty() || type.contains("disc") || type.contains("circle") || type.contains("square");
    }

    private static String counter(String written, String type) {
        long number = written.matches("-?\\d{1,15}") ? Long.parseLong(written) : 1;
        StringBuilder text = new StringBuilder();
        if (number > 0 && (type.endsWith("-alpha") || type.endsWith("-latin"))) {
            for (long rest = number; rest > 0; rest = (rest - 1) / 26) {
                text.insert(0, (char) ('a' + (rest - 1) % 26));
            }
        } else if (number > 0 && number < 4000 && type.endsWith("-roman")) {
            for (int i = 0; i < ROMAN_VALUES.length; i++) {
                text.append(ROMAN_SIGNS[i].repeat((int) number / ROMAN_VALUES[i]));
                number %= ROMAN_VALUES[i];
            }
        } else {
            text.append(number);
        }
        return type.startsWith("upper") ? text.toString().toUpperCase(Locale.ROOT) : text.toString();
    }

    static List<Mark> checkBox(boolean ticked, double x, Style style) {
        double size = style.fontSize();
        Shape box = new RoundRectangle2D.Double(0, -0.8, 0.9, 0.9, 0.36, 0.36);
        List<Mark> marks = new ArrayList<>();
        if (ticked) {
            marks.add(ink(box, x, size, ACCENT));
            marks.add(ink(
                    polygon(0.17, -0.35, 0.26, -0.44, 0.38, -0.31, 0.65, -0.6, 0.74, -0.51, 0.38, -0.13),
                    x,
                    size,
                    0xffffffff));
        } else {
            marks.add(ink(
                    ring(box, new RoundRectangle2D.Double(0.07, -0.73, 0.76, 0.76, 0.22, 0.22)),
                    x,
                    size,
                    Colors.faded(style.color(), 0.55)));
        }
        return marks;
    }

    /** A shape that is given in sizes of the font, at its place. */
    private static Mark ink(Shape shape, double x, double size, int color) {
        return new Mark.Ink(new AffineTransform(size, 0, 0, size, x, 0).createTransformedShape(shape), color);
    }

    private static Shape ring(Shape outer, Shape inner) {
        Path2D ring = new Path2D.Float(Path2D.WIND_EVEN_ODD);
        ring.append(outer, false);
        ring.append(inner, false);
        return ring;
    }

    private static Shape polygon(double... corners) {
        Path2D path = new Path2D.Float();
        path.moveTo(corners[0], corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo(corners[i], corners[i + 1]);
        }
        path.closePath();
        return path;
    }
}
