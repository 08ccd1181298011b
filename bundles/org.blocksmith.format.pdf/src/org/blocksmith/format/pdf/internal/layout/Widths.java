package org.blocksmith.format.pdf.internal.layout;

import java.util.Arrays;

/**
 * How wide some content would like to be.
 *
 * @param least the width of its longest word
 * @param most its width if no line is wrapped
 */
record Widths(double least, double most) {
    static final Widths NONE = new Widths(0, 0);

    Widths max(Widths other) {
        return new Widths(Math.max(least, other.least), Math.max(most, other.most));
    }

    Widths plus(double length) {
        return new Widths(least + length, most + length);
    }

    /**
     * Shares the total out. Each gets its least width and a share of the rest by what more it wants. If even the least widths are too
     * much, the widest give way first.
     */
    static double[] share(Widths[] wishes, double total) {
        double least = 0;
        double most = 0;
        for (Widths wish : wishes) {
            least += wish.least;
            most += Math.max(wish.least, Math.min(wish.most, 2 * total));
        }
        double ceiling = least > total ? ceiling(wishes, total) : Double.POSITIVE_INFINITY;
        double[] widths = new double[wishes.length];
        for (int i = 0; i < widths.length; i++) {
            double wanted = Math.max(wishes[i].least, Math.min(wishes[i].most, 2 * total));
            if (most <= total) {
                widths[i] = wanted + (total - most) / widths.length;
            } else {
                widths[i] = least >= total
                        ? Math.min(ceiling, wishes[i].least)
                        : wishes[i].least + (wanted - wishes[i].least) * (total - least) / (most - least);
            }
        }
        return widths;
    }

    /** The width to which the widest must be cut, so that all fit. */
    private static double ceiling(Widths[] wishes, double total) {
        double[] sorted =
                Arrays.stream(wishes).mapToDouble(Widths::least).sorted().toArray();
        double rest = total;
        int fitting = 0;
        while (fitting < sorted.length - 1 && sorted[fitting] * (sorted.length - fitting) <= rest) {
            rest -= sorted[fitting++];
        }
        return rest / (sorted.length - fitting);
    }
}
