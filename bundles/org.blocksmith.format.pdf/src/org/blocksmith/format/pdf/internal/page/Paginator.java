package org.blocksmith.format.pdf.internal.page;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.format.pdf.internal.layout.Galley;
import org.blocksmith.format.pdf.internal.layout.Galley.Keep;
import org.blocksmith.format.pdf.internal.layout.Galley.Line;
import org.blocksmith.format.pdf.internal.layout.Galley.Panel;
import org.blocksmith.format.pdf.internal.layout.Galley.Repeat;
import org.blocksmith.format.pdf.internal.layout.Mark;

/**
 * Cuts pages off the top of the galley while it grows, so that only a few pages are ever held. A page ends as low as it can without
 * dividing a line or a stretch that is to be kept together.
 */
public final class Paginator {
    private static final double EPSILON = 0.01;

    /** A loose line that is taller than this, such as a picture, ends the page for what stands beside it too. */
    private static final double TALL = 60;

    /** The room between the text and the border of a cell, on both pages, where a page ends within it. */
    private static final double AT_CUT_CELLS = 5;

    private static final double ABOVE_NOTES = 28;
    private static final double BETWEEN_NOTES = 3;

    private final double width;
    private final double height;
    private final Consumer<List<Mark>> pages;
    private final Backlog<Line> lines = new Backlog<>(Line::top);
    private final Backlog<Panel> panels = new Backlog<>(Panel::top);
    private final Backlog<Keep> keeps = new Backlog<>(Keep::top);
    private final Backlog<Repeat> repeats = new Backlog<>(Repeat::top);
    private final Backlog<Double> breaks = new Backlog<>(Double::doubleValue);
    private double top;
    private boolean anyPage;

    /** @param pages gets the marks of each page, which count from the top left of its column */
    public Paginator(Paper paper, Consumer<List<Mark>> pages) {
        width = paper.columnWidth();
        height = paper.columnHeight();
        this.pages = pages;
    }

    /** Takes what the galley has, and passes on the pages that nothing further down can change. */
    public void take(Galley galley) {
        lines.addAll(galley.lines());
        panels.addAll(galley.panels());
        keeps.addAll(galley.keeps());
        repeats.addAll(galley.repeats());
        breaks.addAll(galley.breaks());
        galley.clear();
        while (galley.height() > top + 2 * height && !lines.isEmpty()) {
            cutPage();
        }
    }

    /** Passes on the remaining pages. An empty document has one. */
    public void finish(Galley galley) {
        take(galley);
        while (!anyPage || !lines.isEmpty() || !panels.isEmpty() && top < galley.height() - EPSILON) {
            cutPage();
        }
    }

    private void cutPage() {
        List<Mark> marks = new ArrayList<>();
        double headings = repeatHeadings(marks);
        double room = height - headings;
        List<Line> near = lines.above(top + room);
        double cut = cut(near, limit(near, room));
        List<Line> shown =
                near.stream().filter(line -> line.bottom() <= cut + EPSILON).toList();
        double end = cut;
        double scale = 1;
        if (shown.isEmpty()
                && !near.isEmpty()
                && near.stream().anyMatch(line -> line.top() < top + AT_CUT_CELLS + EPSILON)) {
            // Not even the first line fits, as with huge type. It is made to.
            Line first =
                    near.stream().min(Comparator.comparingDouble(Line::top)).orElseThrow();
            shown = List.of(first);
            end = first.bottom();
            scale = Math.min(1, Math.max(room / 4, room - notesHeight(first.notes())) / (end - top));
        }
        List<Mark> body = new ArrayList<>();
        double padding = dividesRow(end) ? AT_CUT_CELLS : 0;
        for (Panel panel : panels.above(end - EPSILON)) {
            body.add(new Mark.Group(0, -top, 1, List.of(panel.part(top, end + padding))));
        }
        shown.forEach(line -> body.add(new Mark.Group(0, line.baseline() - top, 1, line.marks())));
        marks.add(new Mark.Group(0, headings, scale, body));
        addNotes(shown.stream().flatMap(line -> line.notes().stream()).toList(), marks);
        pages.accept(marks);
        anyPage = true;
        lines.remove(shown);
        moveOn(end);
        top -= padding;
    }

    /** Whether a page that ends here ends within a row of a table, and not between two rows. */
    private boolean dividesRow(double end) {
        List<Panel> cells = panels.above(end - EPSILON).stream()
                .filter(panel -> panel.isCell() && panel.bottom() > end - EPSILON)
                .toList();
        return !cells.isEmpty() && cells.stream().allMatch(cell -> cell.bottom() > end + EPSILON);
    }

    /** Begins the next page at the first thing that is left, which passes over the margin in which the last one ended. */
    private void moveOn(double end) {
        panels.removeIf(panel -> panel.bottom() <= end + EPSILON);
        boolean withinCell = panels.above(end - EPSILON).stream().anyMatch(Panel::isCell);
        double next = Math.min(lines.firstTop(Double.NEGATIVE_INFINITY), panels.firstTop(end - EPSILON));
        top = Double.isFinite(next) && !(withinCell && next > end) ? next : end;
        panels.removeIf(panel -> panel.bottom() <= top + EPSILON);
        keeps.removeIf(keep -> keep.bottom() <= top + EPSILON);
        breaks.removeIf(at -> at <= top + EPSILON);
    }

    /** Adds the headings of the tables that go on from the last page, and returns their height. */
    private double repeatHeadings(List<Mark> marks) {
        List<Repeat> begun = repeats.above(top + EPSILON);
        double y = 0;
        for (Repeat repeat : begun) {
            if (repeat.bottom() > top + EPSILON && y + repeat.heading().height() < height / 2) {
                marks.add(new Mark.Group(
                        0, y, 1, List.of(new Mark.Repeated(repeat.heading().flattened()))));
                y += repeat.heading().height();
            }
        }
        repeats.removeIf(repeat -> repeat.bottom() <= top + EPSILON);
        return y;
    }

    /** The lowest height at which the page can end, with room for the footnotes of the lines above it. */
    private double limit(List<Line> near, double room) {
        double limit = top + room;
        for (double at : breaks.above(limit)) {
            limit = at > top + EPSILON ? Math.min(limit, at) : limit;
        }
        List<Galley> notes = new ArrayList<>();
        for (Line line : near.stream()
                .filter(each -> !each.notes().isEmpty())
                .sorted(Comparator.comparingDouble(Line::bottom))
                .toList()) {
            notes.addAll(line.notes());
            double withNotes = top + room - notesHeight(notes);
            if (line.bottom() > Math.min(limit, withNotes)) {
                return Math.min(limit, line.bottom() - 2 * EPSILON);
            }
            limit = Math.min(limit, withNotes);
        }
        return limit;
    }

    private double cut(List<Line> near, double limit) {
        List<Keep> solid = new ArrayList<>();
        near.stream()
                .filter(line -> !line.loose() || line.bottom() - line.top() > TALL)
                .forEach(line -> solid.add(new Keep(line.top(), line.bottom())));
        List<Keep> all = new ArrayList<>(solid);
        all.addAll(keeps.above(limit));
        double firstBottom = near.stream().mapToDouble(Line::bottom).min().orElse(limit);
        for (List<Keep> rules : List.of(all, solid)) {
            double cut = limit;
            // Going upwards, one pass finds every stretch that the cut moves into.
            for (Keep keep : rules.stream()
                    .sorted(Comparator.comparingDouble(Keep::bottom).reversed())
                    .toList()) {
                cut = keep.top() < cut - EPSILON && keep.bottom() > cut + EPSILON ? keep.top() : cut;
            }
            if (cut >= firstBottom - EPSILON || cut > top + height / 4) {
                return cut;
            }
        }
        return limit;
    }

    private static double notesHeight(List<Galley> notes) {
        return notes.isEmpty()
                ? 0
                : ABOVE_NOTES
                        + notes.stream()
                                .mapToDouble(note -> note.height() + BETWEEN_NOTES)
                                .sum();
    }

    private void addNotes(List<Galley> notes, List<Mark> marks) {
        double y = height - notesHeight(notes) + ABOVE_NOTES;
        if (!notes.isEmpty()) {
            marks.add(new Mark.Ink(new Rectangle2D.Double(0, y - 6, width / 4, 0.75), 0xffaaaaaa));
        }
        for (Galley note : notes) {
            marks.add(new Mark.Group(0, y + BETWEEN_NOTES, 1, note.flattened()));
            y += note.height() + BETWEEN_NOTES;
        }
    }
}
