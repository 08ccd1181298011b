package org.blocksmith.format.pdf.internal.css;

/** A length for each side of a box. */
public record Sides(double top, double right, double bottom, double left) {
    public static final Sides NONE = new Sides(0, 0, 0, 0);

    public double horizontal() {
        return left + right;
    }

    public double vertical() {
        return top + bottom;
    }

    public Sides plus(Sides other) {
        return new Sides(top + other.top, right + other.right, bottom + other.bottom, left + other.left);
    }

    /** The same, with left and right multiplied by the factor. */
    public Sides narrowed(double factor) {
        return new Sides(top, right * factor, bottom, left * factor);
    }
}
