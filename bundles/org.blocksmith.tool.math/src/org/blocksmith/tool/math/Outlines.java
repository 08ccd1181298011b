package org.blocksmith.tool.math;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Optional;

/**
 * A typeset formula as filled shapes, which are sharp at any size. Lengths are in multiples of the font size, and the origin is at the
 * start of the baseline.
 *
 * @param error why there are no shapes, in words for the user, or an empty string
 */
record Outlines(List<Layer> layers, double width, double ascent, double descent, String error) {
    /** TeX's letters are small for their size, so formulas are set this much larger than the text around them. */
    static final double ENLARGEMENT = 1.15;

    /** A shape in the colour of the text, or else in the one that the formula names as {@code #rrggbb}. */
    record Layer(Optional<String> color, Path2D shape) {}

    static Outlines failed(String error) {
        return new Outlines(List.of(), 0, 0, 0, error);
    }
}
