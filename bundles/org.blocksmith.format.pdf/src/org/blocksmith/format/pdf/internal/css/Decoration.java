package org.blocksmith.format.pdf.internal.css;

import java.util.List;

/**
 * The background and the borders of a box.
 *
 * @param borders those at the top, the right, the bottom and the left
 */
public record Decoration(int background, double radius, List<Border> borders) {
    /**
     * The line along one side.
     *
     * @param dash the length of its dashes, in widths of the line; 0 for a solid line
     */
    public record Border(double width, int color, int dash) {}

    public Sides widths() {
        return new Sides(
                borders.get(0).width(),
                borders.get(1).width(),
                borders.get(2).width(),
                borders.get(3).width());
    }

    public boolean isVisible() {
        return background >>> 24 != 0 || widths().horizontal() + widths().vertical() > 0;
    }
}
