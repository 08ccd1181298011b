package org.blocksmith.format.pdf.internal.page;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.blocksmith.format.pdf.internal.css.Decoration;
import org.blocksmith.format.pdf.internal.css.Decoration.Border;
import org.blocksmith.format.pdf.internal.file.Content;

/** Paints backgrounds and borders. */
final class Boxes {
    private Boxes() {}

    static Shape rounded(Rectangle2D box, double radius) {
        double arc = Math.min(2 * radius, Math.min(box.getWidth(), box.getHeight()));
        return arc <= 0
                ? box
                : new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), arc, arc);
    }

    static void paint(Content page, Rectangle2D box, Decoration decoration) {
        if (box.isEmpty()) {
            return;
        }
        Shape outline = rounded(box, decoration.radius());
        if (decoration.background() >>> 24 != 0) {
            page.add("q").color(decoration.background()).fill(outline).add("Q");
        }
        List<Border> borders = decoration.borders();
        if (borders.stream().allMatch(borders.get(0)::equals)) {
            double half = borders.get(0).width() / 2;
            Rectangle2D middle = new Rectangle2D.Double(
                    box.getX() + half, box.getY() + half, box.getWidth() - 2 * half, box.getHeight() - 2 * half);
            stroke(page, rounded(middle, decoration.radius() - half), borders.get(0));
            return;
        }
        page.add("q");
        if (decoration.radius() > 0) {
            page.clip(outline);
        }
        for (int side = 0; side < borders.size(); side++) {
            double half = borders.get(side).width() / 2;
            double x = side == 1 ? box.getMaxX() - half : box.getX() + half;
            double y = side == 2 ? box.getMaxY() - half : box.getY() + half;
            stroke(
                    page,
                    side % 2 == 0
                            ? new Line2D.Double(box.getX(), y, box.getMaxX(), y)
                            : new Line2D.Double(x, box.getY(), x, box.getMaxY()),
                    borders.get(side));
        }
        page.add("Q");
    }

    private static void stroke(Content page, Shape line, Border border) {
        if (border.width() > 0) {
            page.add("q").color(border.color()).add("w", border.width());
            if (border.dash() > 0) {
                page.add("[" + Content.numbers(Math.max(0.1, border.dash() * border.width())) + "]0 d");
            }
            page.path(line);
            page.add("S Q");
        }
    }
}
