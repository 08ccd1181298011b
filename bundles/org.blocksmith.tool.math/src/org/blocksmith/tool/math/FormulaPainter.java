package org.blocksmith.tool.math;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.function.Function;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;

/**
 * Paints a formula on the screen.
 *
 * @param size the formula's font size in pixels
 */
record FormulaPainter(Outlines formula, double size) {
    /** What tells one formula from another. */
    record Key(String latex, boolean display) {
        Outlines typeset() {
            return Latex.typeset(latex, display);
        }
    }

    /** A painter for text of this size, which makes the formula smaller if it would be wider than the room. */
    static FormulaPainter fitting(Outlines formula, double textSize, int room) {
        return new FormulaPainter(
                formula,
                Math.min(textSize * Outlines.ENLARGEMENT, Math.max(1, room - 2) / Math.max(0.01, formula.width())));
    }

    int width() {
        return (int) Math.ceil(formula.width() * size) + 1;
    }

    int ascent() {
        return (int) Math.ceil(formula.ascent() * size);
    }

    int descent() {
        return (int) Math.ceil(formula.descent() * size);
    }

    /** Paints with the top left corner at the GC's origin. The function gives the colours of the present theme. */
    void paint(GC gc, Ink text, Function<Ink, Color> colors) {
        gc.setFillRule(SWT.FILL_WINDING);
        for (Outlines.Layer layer : formula.layers()) {
            Path path = new Path(gc.getDevice());
            trace(layer, path);
            gc.setBackground(colors.apply(layer.color().flatMap(Ink::ofText).orElse(text)));
            gc.fillPath(path);
            path.dispose();
        }
        gc.setFillRule(SWT.FILL_EVEN_ODD);
    }

    private void trace(Outlines.Layer layer, Path path) {
        float[] at = new float[6];
        AffineTransform toPixels = new AffineTransform(size, 0, 0, size, 0.5, ascent());
        for (PathIterator segments = layer.shape().getPathIterator(toPixels); !segments.isDone(); segments.next()) {
            switch (segments.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> path.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> path.lineTo(at[0], at[1]);
                case PathIterator.SEG_QUADTO -> path.quadTo(at[0], at[1], at[2], at[3]);
                case PathIterator.SEG_CUBICTO -> path.cubicTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                default -> path.close();
            }
        }
    }
}
