package org.blocksmith.format.pdf.internal.file;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.Set;
import java.util.TreeSet;

/** The drawing operators of a page, a vector picture or a glyph, with the fonts and pictures that they use. */
public final class Content {
    private static final int OPAQUE = 255;
    private static final double LARGEST = 1e9;

    private final StringBuilder operators = new StringBuilder();
    private final Set<Integer> fonts = new TreeSet<>();
    private final Set<Integer> pictures = new TreeSet<>();
    private final Set<Integer> alphas = new TreeSet<>();

    /** The numbers with a space after each. PDF has no exponents, so they are rounded to three decimals. */
    public static String numbers(double... values) {
        Content content = new Content();
        for (double value : values) {
            content.number(value, 1000);
        }
        return content.toString();
    }

    private void number(double value, long precision) {
        long scaled = Math.round(Math.min(Math.abs(value), LARGEST) * precision);
        operators.append(value < 0 && scaled > 0 ? "-" : "").append(scaled / precision);
        long rest = scaled % precision;
        if (rest > 0) {
            operators.append('.');
        }
        for (long digit = precision / 10; rest > 0; digit /= 10) {
            operators.append(rest / digit);
            rest %= digit;
        }
        operators.append(' ');
    }

    /** Adds an operator after its operands. */
    public Content add(String operator, double... operands) {
        for (double operand : operands) {
            number(operand, 1000);
        }
        operators.append(operator).append('\n');
        return this;
    }

    /** Adds text that is PDF syntax already. */
    public Content raw(CharSequence syntax) {
        operators.append(syntax);
        return this;
    }

    /** Changes the coordinates, until the {@code Q} that ends the current {@code q}. */
    public Content transform(double... matrix) {
        for (double value : matrix) {
            number(value, 1_000_000);
        }
        return add("cm");
    }

    /** Sets the colour for filling and stroking. One that is not opaque must be set between {@code q} and {@code Q}. */
    public Content color(int argb) {
        double red = (argb >> 16 & 0xff) / 255.0;
        double green = (argb >> 8 & 0xff) / 255.0;
        double blue = (argb & 0xff) / 255.0;
        if (argb >>> 24 != OPAQUE) {
            alphas.add(argb >>> 24);
            add("/A" + (argb >>> 24) + " gs");
        }
        return add("rg", red, green, blue).add("RG", red, green, blue);
    }

    public Content font(int object, double size) {
        fonts.add(object);
        return raw("/F" + object + " ").add("Tf", size);
    }

    /** Draws an image or a form, which fills the unit square. */
    public Content picture(int object) {
        pictures.add(object);
        return add("/X" + object + " Do");
    }

    public Content fill(Shape shape) {
        return add(path(shape) ? "f*" : "f");
    }

    public Content clip(Shape shape) {
        return add(path(shape) ? "W* n" : "W n");
    }

    /** Adds the outline of the shape, and says whether it is to be filled by the even-odd rule. */
    public boolean path(Shape shape) {
        PathIterator segments = shape.getPathIterator(new AffineTransform());
        double[] p = new double[6];
        double x = 0;
        double y = 0;
        for (; !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(p);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> add("m", p[0], p[1]);
                case PathIterator.SEG_LINETO -> add("l", p[0], p[1]);
                case PathIterator.SEG_CUBICTO -> add("c", p);
                // PDF has only cubic curves, which can express a quadratic one exactly.
                case PathIterator.SEG_QUADTO ->
                    add(
                            "c",
                            (x + 2 * p[0]) / 3,
                            (y + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                default -> add("h");
            }
            if (kind != PathIterator.SEG_CLOSE) {
                int last = 2 * Math.max(0, kind - 1);
                x = p[last];
                y = p[last + 1];
            }
        }
        return segments.getWindingRule() == PathIterator.WIND_EVEN_ODD;
    }

    /** Counts what the other content uses as used by this one, for two streams that share a dictionary of resources. */
    public void useResourcesOf(Content other) {
        fonts.addAll(other.fonts);
        pictures.addAll(other.pictures);
        alphas.addAll(other.alphas);
    }

    /** Forgets the operators, but not what they used. */
    public void clear() {
        operators.setLength(0);
        operators.trimToSize();
    }

    /** The dictionary of all that the operators name. */
    public String resources() {
        StringBuilder all = new StringBuilder("<</Font<<");
        fonts.forEach(font -> all.append("/F" + font + " " + PdfFile.reference(font)));
        all.append(">>/XObject<<");
        pictures.forEach(picture -> all.append("/X" + picture + " " + PdfFile.reference(picture)));
        all.append(">>/ExtGState<<");
        for (int alpha : alphas) {
            String value = numbers(alpha / 255.0);
            all.append("/A" + alpha + "<</ca " + value + "/CA " + value + ">>");
        }
        return all.append(">>>>").toString();
    }

    public int length() {
        return operators.length();
    }

    @Override
    public String toString() {
        return operators.toString();
    }
}
