package org.blocksmith.format.pdf.internal.layout;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.blocksmith.format.pdf.internal.css.Decoration;
import org.blocksmith.format.pdf.internal.css.Sides;

/** What has been set in a column of any height, with the rules for where a page may end in it. Its y runs downwards. */
public final class Galley {
    /**
     * A row of text, or a picture. It is never divided.
     *
     * @param loose whether other lines stand beside it. A page then need not end above it, as it can go to the next one alone.
     * @param notes the footnotes that belong on its page
     */
    public record Line(
            double top, double baseline, double bottom, List<Mark> marks, boolean loose, List<Galley> notes) {}

    /** A stretch in which a page should not end. */
    public record Keep(double top, double bottom) {}

    /** The heading of a table, which is set again on each page that begins between top and bottom. */
    public record Repeat(double top, double bottom, Galley heading) {}

    /** The background and the borders of a block. Each page that it reaches shows a part of it. */
    public static final class Panel {
        private final double left;
        private final double width;
        private final double top;
        private final Decoration decoration;
        private final Sides inset;
        private final boolean cell;
        private double bottom = Double.POSITIVE_INFINITY;

        /** @param cell whether it shares its borders with its neighbours, so that they lie half outside it */
        Panel(double left, double width, double top, Decoration decoration, Sides inset, boolean cell) {
            this.left = left;
            this.width = width;
            this.top = top;
            this.decoration = decoration;
            this.inset = inset;
            this.cell = cell;
        }

        Panel endAt(double y) {
            bottom = y;
            return this;
        }

        public double top() {
            return top;
        }

        public boolean isCell() {
            return cell;
        }

        /** It is infinite until the end of the block has been set. */
        public double bottom() {
            return bottom;
        }

        /** The part between two heights. Where it is cut, a box of text gets some of its padding, so that no line touches the edge. */
        public Mark part(double from, double to) {
            double y = top >= from ? top : from - (cell ? 0 : Math.min(inset.top(), 8));
            double end = bottom <= to ? bottom : to + (cell ? 0 : Math.min(inset.bottom(), 8));
            Sides out = cell ? decoration.widths() : Sides.NONE;
            return new Mark.Box(
                    new Rectangle2D.Double(
                            left - out.left() / 2,
                            y - out.top() / 2,
                            width + out.horizontal() / 2,
                            end - y + out.vertical() / 2),
                    decoration);
        }
    }

    private final List<Line> lines = new ArrayList<>();
    private final List<Panel> panels = new ArrayList<>();
    private final List<Keep> keeps = new ArrayList<>();
    private final List<Repeat> repeats = new ArrayList<>();
    private final List<Double> breaks = new ArrayList<>();
    private double height;

    public List<Line> lines() {
        return lines;
    }

    /** The panels in the order in which they are painted, which is before all lines. */
    public List<Panel> panels() {
        return panels;
    }

    public List<Keep> keeps() {
        return keeps;
    }

    public List<Repeat> repeats() {
        return repeats;
    }

    /** The heights at which a page must end. */
    public List<Double> breaks() {
        return breaks;
    }

    public double height() {
        return height;
    }

    void setHeight(double height) {
        this.height = height;
    }

    /** Adds what the other galley has, further down, as something that stands beside other things. */
    void addBeside(Galley other, double y) {
        for (Line line : other.lines) {
            lines.add(
                    new Line(line.top() + y, line.baseline() + y, line.bottom() + y, line.marks(), true, line.notes()));
        }
        for (Panel panel : other.panels) {
            panels.add(new Panel(panel.left, panel.width, panel.top + y, panel.decoration, panel.inset, panel.cell)
                    .endAt(panel.bottom + y));
        }
        other.repeats.forEach(
                repeat -> repeats.add(new Repeat(repeat.top() + y, repeat.bottom() + y, repeat.heading())));
    }

    /** All of it as marks, whose y counts from its top. */
    public List<Mark> flattened() {
        List<Mark> marks = new ArrayList<>();
        panels.forEach(panel -> marks.add(panel.part(panel.top, panel.bottom)));
        lines.forEach(line -> marks.add(new Mark.Group(0, line.baseline(), 1, line.marks())));
        return marks;
    }

    public void clear() {
        List.of(lines, panels, keeps, repeats, breaks).forEach(List::clear);
    }
}
