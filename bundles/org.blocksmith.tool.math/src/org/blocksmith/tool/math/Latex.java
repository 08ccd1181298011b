package org.blocksmith.tool.math;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.MacroInfo;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** Typesets LaTeX with JLaTeXMath, which is loaded with this class. A formula comes from a document, and so is not trusted. */
final class Latex {

    /** The size that lengths such as 3pt are measured against. */
    private static final int POINTS = 10;

    /** In multiples of the font size. */
    private static final int LARGEST = 500;

    private static final Pattern UNKNOWN = Pattern.compile("Unknown symbol or command.*'(.*)'");

    static {
        // The library defines most commands when it is first used.
        new TeXFormula("x");
        MacroInfo.Commands.keySet().removeIf(SourceCheck::isRefused);
    }

    private Latex() {}

    /** The library keeps state in static fields, so formulas take turns. */
    static synchronized Outlines typeset(String source, boolean display) {
        String plain = Dialect.withoutComments(source);
        Optional<String> problem = SourceCheck.problem(plain);
        if (problem.isPresent()) {
            return Outlines.failed(problem.get());
        }
        try {
            Box box = new TeXFormula(Dialect.translate(plain))
                    .createTeXIcon(display ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT, POINTS)
                    .getBox();
            if (!(Math.abs(box.getWidth()) < LARGEST
                    && Math.abs(box.getHeight()) + Math.abs(box.getDepth()) < LARGEST)) {
                return Outlines.failed(MathTool.LABELS.get("error.large"));
            }
            return draw(box);
        } catch (JMathTeXException e) {
            Matcher unknown = UNKNOWN.matcher(String.valueOf(e.getMessage()));
            return Outlines.failed(
                    unknown.find()
                            ? MathTool.LABELS.get("error.unknown", unknown.group(1))
                            : String.valueOf(e.getMessage()).matches("(?s)Problem with command.*")
                                    ? MathTool.LABELS.get("error.incomplete")
                                    : MathTool.LABELS.get(
                                            "error.other",
                                            String.valueOf(e.getMessage()).strip()));
        } catch (RuntimeException | StackOverflowError malformed) {
            return Outlines.failed(MathTool.LABELS.get("error.incomplete"));
        }
    }

    /** Slanted letters reach beyond their boxes, so the result is as large as the box and the shapes together. */
    private static Outlines draw(Box box) {
        OutlineRecorder recorder = new OutlineRecorder();
        box.draw(recorder, 0, 0);
        recorder.dispose();
        Rectangle2D all = new Rectangle2D.Double(0, -box.getHeight(), box.getWidth(), box.getHeight() + box.getDepth());
        recorder.layers().forEach(layer -> all.add(layer.shape().getBounds2D()));
        recorder.layers()
                .forEach(layer -> layer.shape().transform(AffineTransform.getTranslateInstance(-all.getX(), 0)));
        return all.getWidth() > LARGEST || all.getHeight() > LARGEST
                ? Outlines.failed(MathTool.LABELS.get("error.large"))
                : new Outlines(List.copyOf(recorder.layers()), all.getWidth(), -all.getMinY(), all.getMaxY(), "");
    }
}
