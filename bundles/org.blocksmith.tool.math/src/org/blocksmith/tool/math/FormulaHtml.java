package org.blocksmith.tool.math;

import java.awt.geom.PathIterator;
import java.util.Locale;
import org.blocksmith.tools.ExportContext;
import org.jsoup.nodes.Element;

/** Writes a formula for an export: as a drawing that carries its source, or as the source alone if it cannot be drawn. */
final class FormulaHtml {
    private static final int UNITS = 200;

    private FormulaHtml() {}

    static Element source(String latex) {
        return new Element("code").addClass("math").attr("role", "math").text(latex);
    }

    static Element of(String latex, boolean display, ExportContext context) {
        if (!context.isHtml() || latex.isBlank()) {
            return source(latex);
        }
        Outlines formula = Latex.typeset(latex, display);
        if (!formula.error().isEmpty()) {
            return source(latex).attr("title", formula.error());
        }
        double height = formula.ascent() + formula.descent();
        Element svg = new Element("svg")
                .addClass("math")
                .attr("role", "math")
                .attr("aria-label", latex)
                .attr("viewBox", "0 " + units(-formula.ascent()) + " " + units(formula.width()) + " " + units(height))
                .attr(
                        "style",
                        "width: " + em(formula.width()) + "; height: " + em(height) + "; vertical-align: "
                                + em(-formula.descent()));
        formula.layers()
                .forEach(layer -> svg.appendElement("path")
                        .attr("fill", layer.color().orElse("#000"))
                        .attr("d", path(layer)));
        return svg;
    }

    private static long units(double length) {
        return Math.round(length * UNITS);
    }

    private static String em(double length) {
        return String.format(Locale.ROOT, "%.3fem", length * Outlines.ENLARGEMENT);
    }

    private static String path(Outlines.Layer layer) {
        StringBuilder path = new StringBuilder();
        float[] points = new float[6];
        for (PathIterator segments = layer.shape().getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(points);
            path.append("MLQCZ".charAt(kind));
            for (int i = 0; i < (kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind)); i++) {
                path.append(i == 0 ? "" : " ").append(units(points[i]));
            }
        }
        return path.toString();
    }
}
