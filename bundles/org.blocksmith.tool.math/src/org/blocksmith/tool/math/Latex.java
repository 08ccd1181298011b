package org.blocksmith.tool.math;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.MacroInfo;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** Typesets LaTeX with JLaTeXMath, which is loaded with this class. A formula comes from a document, and so is not trusted. */
final class Latex {
    private static final int LONGEST_SOURCE = 10_000;

    /** In multiples of the font size. */
    private static final int LARGEST = 500;

    /** Commands that read files or addresses, change what later formulas mean, or do work without bound. */
    private static final Pattern REFUSED =
            Pattern.compile("includegraphics|jlm.*|(re)?new(command|environment)|Declare.*|definecolor|magnification"
                    + "|fatalIfCmdConflict|breakEverywhere|fcscore|[rR]oman|longdiv|GeoGebra|XML");

    /** A count of columns, or a length, for which the library would build box after box until the memory is full. */
    private static final Pattern HUGE = Pattern.compile(
            "(\\*|\\\\multicolumn|\\\\hdotsfor(\\[[^]]*])?|alignat}|alignedat})\\s*\\{\\s*\\+?\\d{3}"
                    + "|\\*\\s*\\{[^{}]*}\\s*\\{[^{}]*\\*"
                    + "|(\\\\(rule|[hv]space|kern|raisebox|scalebox|resizebox|above\\w*|genfrac)|\\\\\\\\)[\\s\\d.,a-z{}\\[\\]!+-]{0,60}?(\\d{4}|\\d[eE][+]?\\d)");

    private static final Pattern UNKNOWN = Pattern.compile("Unknown symbol or command.*'(.*)'");

    static {
        // The library defines most commands when it is first used.
        new TeXFormula("x");
        MacroInfo.Commands.keySet().removeIf(name -> REFUSED.matcher(name).matches());
    }

    private Latex() {}

    /** The library keeps state in static fields, so formulas take turns. */
    static synchronized Outlines typeset(String source, boolean display) {
        String plain = withoutComments(source);
        String problem = source.length() > LONGEST_SOURCE || HUGE.matcher(plain).find() ? "error.large" : braces(plain);
        if (!problem.isEmpty()) {
            return Outlines.failed(MathTool.LABELS.get(problem));
        }
        try {
            Box box = new TeXFormula(unnumbered(plain))
                    .createTeXIcon(display ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT, 1)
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

    private static String withoutComments(String source) {
        return source.replaceAll("(\\\\.)|%[^\\n]*", "$1").replace('\u00a0', ' ');
    }

    /** The library numbers no equations, and so knows neither the starred environments nor {@code equation}. */
    private static String unnumbered(String source) {
        return source.replaceAll("\\\\(begin|end)\\s*\\{(equation|displaymath)\\*?}|\\\\(nonumber|notag)\\b", " ")
                .replaceAll("(\\\\(begin|end)\\s*\\{\\w+)\\*}", "$1}");
    }

    /** The key of the message for a brace without a partner, which the library would pass over, or an empty string. */
    private static String braces(String source) {
        int depth = 0;
        for (char c : source.replaceAll("(?s)\\\\.", "").toCharArray()) {
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth < 0) {
                return "error.close";
            }
        }
        return depth > 0 ? "error.open" : "";
    }
}
