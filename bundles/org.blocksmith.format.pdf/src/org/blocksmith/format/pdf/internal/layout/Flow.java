package org.blocksmith.format.pdf.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.blocksmith.format.pdf.internal.layout.Galley.Keep;
import org.blocksmith.format.pdf.internal.layout.Galley.Line;

/** The place in a galley at which the next block goes. Margins that meet merge, and those at the galley's two ends are dropped. */
public final class Flow {
    /** A box at one side, which lines avoid down to its bottom. */
    private record Obstacle(boolean atLeft, double edge, double bottom) {}

    private final Galley galley = new Galley();
    private final Consumer<Galley> grown;
    private final List<DoubleConsumer> starting = new ArrayList<>();
    private final List<Mark> attached = new ArrayList<>();
    private final List<Obstacle> obstacles = new ArrayList<>();
    private double y;
    private double margin;
    private boolean begun;
    private double keepFrom = Double.NaN;
    private double lastTop;
    private double widest;

    /** @param grown is called whenever nothing more will be put above the galley's height, and may take what it has */
    public Flow(Consumer<Galley> grown) {
        this.grown = grown;
    }

    Flow() {
        this(galley -> {});
    }

    Galley galley() {
        return galley;
    }

    double y() {
        return y;
    }

    /** The top of the last line or row. */
    double lastTop() {
        return lastTop;
    }

    /** Notes the width of a block, and returns that of the widest so far, which is the width of the galley. */
    double widest(double width) {
        widest = Math.max(widest, width);
        return widest;
    }

    void margin(double length) {
        margin = Math.max(margin, length);
    }

    /** Tells the listener where the next content begins, which is known only once all margins before it are. */
    void whenPlaced(DoubleConsumer listener) {
        starting.add(listener);
    }

    /** Where the next content would begin. A margin at the top of the galley is dropped. */
    private double nextTop() {
        return y + (begun ? margin : 0);
    }

    /** Passes the waiting margin, and returns where the next content begins. */
    double begin() {
        y = nextTop();
        margin = 0;
        begun = true;
        settle();
        return y;
    }

    /** Places the waiting blocks here. For one without content, that leaves the margins around it together. */
    void settle() {
        starting.forEach(listener -> listener.accept(y));
        starting.clear();
    }

    void space(double length) {
        y = begin() + length;
    }

    /** Adds a mark to the next line. */
    void attach(Mark mark) {
        attached.add(mark);
    }

    boolean isAttached(Mark mark) {
        return attached.stream().anyMatch(each -> each == mark);
    }

    void line(double ascent, double descent, List<Mark> marks, List<Galley> notes) {
        double top = begin();
        attached.addAll(marks);
        galley.lines().add(new Line(top, top + ascent, top + ascent + descent, List.copyOf(attached), false, notes));
        attached.clear();
        advance(ascent + descent, ascent + descent);
    }

    /**
     * Adds things that stand side by side, such as the cells of a row.
     *
     * @param lead the height of the part that a heading before it must have on its page
     */
    void row(Galley row, double lead) {
        double top = begin();
        if (!attached.isEmpty()) {
            Line first = row.lines().isEmpty()
                    ? new Line(0, 0, 0, List.of(), true, List.of())
                    : row.lines().get(0);
            galley.lines()
                    .add(new Line(
                            top + first.top(),
                            top + first.baseline(),
                            top + first.bottom(),
                            List.copyOf(attached),
                            true,
                            List.of()));
            attached.clear();
        }
        galley.addBeside(row, top);
        row.keeps().forEach(keep -> keep(top + keep.top(), top + keep.bottom()));
        advance(row.height(), Math.min(lead, row.height()));
    }

    /** Ends the stretch that {@link #keepWithNext} began, if there is one. */
    void endKeep(double bottom) {
        if (!Double.isNaN(keepFrom)) {
            keep(keepFrom, bottom);
            keepFrom = Double.NaN;
        }
    }

    private void advance(double height, double lead) {
        endKeep(y + lead);
        lastTop = y + (height > lead ? height - lead : 0);
        y += height;
        galley.setHeight(y);
        grown.accept(galley);
    }

    /** Asks that no page end between the two heights. */
    void keep(double top, double bottom) {
        galley.keeps().add(new Keep(top, bottom));
    }

    /** Asks that no page end between this height and the end of the next line. */
    void keepWithNext(double top) {
        keepFrom = Double.isNaN(keepFrom) ? top : Math.min(keepFrom, top);
    }

    void breakPage() {
        galley.breaks().add(y);
        keepFrom = Double.NaN;
    }

    /** Puts a box at one side, without moving on. Its edge is the side that faces the text. */
    void putAside(Galley box, boolean atLeft, double edge) {
        double top = nextTop();
        if (!starting.isEmpty()) {
            begin();
        }
        galley.addBeside(box, top);
        obstacles.add(new Obstacle(atLeft, edge, top + box.height()));
    }

    /** The left and the right end of the next line in a block with these sides. */
    double[] room(double left, double right) {
        double top = nextTop();
        obstacles.removeIf(obstacle -> obstacle.bottom() <= top);
        double[] room = {left, right};
        for (Obstacle obstacle : obstacles) {
            room[obstacle.atLeft() ? 0 : 1] =
                    obstacle.atLeft() ? Math.max(room[0], obstacle.edge()) : Math.min(room[1], obstacle.edge());
        }
        if (!obstacles.isEmpty() && room[1] - room[0] < (right - left) / 4) {
            clear();
            return new double[] {left, right};
        }
        return room;
    }

    /** Moves below all boxes at the sides. */
    void clear() {
        obstacles.forEach(obstacle -> y = Math.max(y, obstacle.bottom()));
        obstacles.clear();
    }

    public Galley finish() {
        if (!attached.isEmpty()) {
            margin = 0;
            line(0, 0, List.of(), List.of());
        }
        clear();
        galley.setHeight(y);
        return galley;
    }
}
