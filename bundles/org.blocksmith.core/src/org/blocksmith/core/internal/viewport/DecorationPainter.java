package org.blocksmith.core.internal.viewport;

import java.util.List;
import org.blocksmith.core.internal.text.FieldLayout;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Paints the decorations of one field that lie behind, under or across its letters. */
final class DecorationPainter {
    private final GC gc;
    private final Palette palette;
    private final FieldLayout layout;
    private final Point origin;
    private final int height;

    /**
     * @param origin the field's top left corner on the GC
     * @param height the height of the GC's area
     */
    DecorationPainter(GC gc, Palette palette, FieldLayout layout, Point origin, int height) {
        this.gc = gc;
        this.palette = palette;
        this.layout = layout;
        this.origin = origin;
        this.height = height;
    }

    private List<Rectangle> boxes(Decoration decoration) {
        int length = layout.text().length();
        return layout.boxes(
                Math.min(decoration.from(), length), Math.min(decoration.to(), length), -origin.y, height - origin.y);
    }

    void paintGrounds(List<Decoration> decorations) {
        for (Decoration each : decorations) {
            if (each.style() == Decoration.Style.GROUND) {
                boxes(each)
                        .forEach(box -> palette.fill(
                                gc,
                                new Rectangle(origin.x + box.x, origin.y + box.y, box.width, box.height),
                                0,
                                each.ink()));
            }
        }
    }

    /** Underlines are painted before the letters, so that they do not cut off a letter's tail. */
    void paintUnderlines(List<Decoration> decorations) {
        for (Decoration each : decorations) {
            if (each.style() == Decoration.Style.UNDERLINE) {
                boxes(each).forEach(box -> line(box, belowBaseline(box), 2, each.ink()));
            }
        }
    }

    /** Paints the squiggles and the strokes, which lie over the letters. */
    void paintOverLetters(List<Decoration> decorations) {
        for (Decoration each : decorations) {
            if (each.style() == Decoration.Style.SQUIGGLE) {
                boxes(each).forEach(box -> squiggle(origin.x + box.x, belowBaseline(box), box.width, each.ink()));
            } else if (each.style() == Decoration.Style.STRIKE) {
                boxes(each).forEach(box -> line(box, baseline(box) - box.height / 5, 1, each.ink()));
            }
        }
    }

    private int baseline(Rectangle box) {
        return origin.y + layout.baseline(layout.offsetAt(box.x + box.width / 2, box.y + box.height / 2));
    }

    private int belowBaseline(Rectangle box) {
        return baseline(box) + palette.px(3);
    }

    private void line(Rectangle box, int y, int thickness, Ink ink) {
        palette.fill(gc, new Rectangle(origin.x + box.x, y, box.width, Math.max(1, palette.px(thickness))), 0, ink);
    }

    private void squiggle(int x, int y, int width, Ink ink) {
        int step = Math.max(2, palette.px(2));
        int[] points = new int[2 * (width / step + 1)];
        for (int i = 0; i < points.length / 2; i++) {
            points[2 * i] = x + i * step;
            points[2 * i + 1] = y + (i % 2 == 0 ? 1 : 1 - step);
        }
        gc.setForeground(palette.color(ink));
        gc.drawPolyline(points);
    }
}
