package org.blocksmith.workbench.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.model.Labels;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The strip between the panes. It joins the two bands of each change, and has an arrow that takes the change over. */
final class ConnectorStrip extends Canvas {
    static final int WIDTH = 52;

    private static final Labels LABELS = Labels.of(ConnectorStrip.class);
    private static final int BUTTON = 20;

    /** A band that is off screen is drawn as if it lay this far beyond the edge. */
    private static final int BEYOND = 60;

    private final Side left;
    private final Side right;
    private final ChangeCursor cursor;
    private List<Arrow> arrows = List.of();
    private Optional<Point> pointer = Optional.empty();

    /** A pane with its bands. */
    record Side(Pane pane, ShownBands bands) {}

    /** A button that takes a change over into a pane. */
    record Arrow(Rectangle bounds, Differences differences, int number, Pane into) {}

    private record Connector(int number, Band left, Band right) {}

    ConnectorStrip(Composite parent, Side left, Side right, ChangeCursor cursor, Consumer<Arrow> pressed) {
        super(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        this.left = left;
        this.right = right;
        this.cursor = cursor;
        ControlNames.name(this, "compare.strip");
        AccessibleControls.describe(this, () -> LABELS.get("compare.strip"), ACC.ROLE_GRAPHIC, () -> ACC.STATE_NORMAL);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseMove, event -> hover(Optional.of(new Point(event.x, event.y))));
        addListener(SWT.MouseExit, event -> hover(Optional.empty()));
        addListener(
                SWT.MouseUp,
                event -> arrowAt(new Point(event.x, event.y))
                        .filter(arrow -> event.button == 1)
                        .ifPresent(pressed));
        addListener(SWT.MouseWheel, event -> cursor.active().page().notifyListeners(SWT.MouseWheel, event));
    }

    private Optional<Arrow> arrowAt(Point point) {
        return arrows.stream().filter(arrow -> arrow.bounds().contains(point)).findFirst();
    }

    private void hover(Optional<Point> place) {
        Optional<Arrow> earlier = pointer.flatMap(this::arrowAt);
        pointer = place;
        Optional<Arrow> arrow = pointer.flatMap(this::arrowAt);
        if (!arrow.equals(earlier)) {
            setCursor(arrow.isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            setToolTipText(arrow.map(own -> LABELS.get(
                            "compare.takeOver.this",
                            own.differences().told(own.number()).title()))
                    .orElse(""));
            redraw();
        }
    }

    private void paint(GC gc) {
        Palette palette = right.pane().style().palette();
        Rectangle area = getClientArea();
        palette.fill(gc, area, 0, Ink.PAGE);
        palette.fill(gc, new Rectangle(0, 0, 1, area.height), 0, Ink.BORDER);
        palette.fill(gc, new Rectangle(area.width - 1, 0, 1, area.height), 0, Ink.BORDER);
        gc.setAntialias(SWT.ON);
        arrows = List.of();
        if (left.pane().marks().isEmpty() || right.pane().marks().isEmpty()) {
            return;
        }
        Differences differences = left.pane().marks().orElseThrow().differences();
        List<Connector> connectors = connectors();
        connectors.forEach(each -> paint(gc, palette, each, differences));
        arrows = arrows(differences, connectors);
        for (Arrow arrow : arrows) {
            ChangeLook look = differences.look(arrow.number());
            boolean hovered = pointer.filter(arrow.bounds()::contains).isPresent();
            palette.fill(gc, arrow.bounds(), 5, hovered ? look.line() : Ink.PAGE);
            palette.outline(
                    gc, arrow.bounds(), 5, hovered || arrow.number() == cursor.current() ? look.line() : look.ground());
            Rectangle icon = new Rectangle(arrow.bounds().x + 2, arrow.bounds().y + 2, BUTTON - 4, BUTTON - 4);
            palette.draw(
                    gc,
                    Palette.icon(arrow.into() == left.pane() ? "left" : "right"),
                    icon,
                    hovered ? Ink.PAGE : look.line());
        }
    }

    /** The changes that either pane shows, in the order of painting: the current one last, and before it the others from high to low. */
    private List<Connector> connectors() {
        int height = getSize().y;
        Map<Integer, Band> onLeft = left.bands().onPage();
        Map<Integer, Band> onRight = right.bands().onPage();
        return Stream.concat(onLeft.entrySet().stream(), onRight.entrySet().stream())
                .filter(entry -> entry.getValue().touches(0, height))
                .map(Map.Entry::getKey)
                .distinct()
                .map(number ->
                        new Connector(number, band(left.pane(), onLeft, number), band(right.pane(), onRight, number)))
                .sorted(Comparator.comparing((Connector each) -> each.number() == cursor.current())
                        .thenComparingInt(
                                each -> -each.left().height() - each.right().height())
                        .thenComparingInt(Connector::number))
                .toList();
    }

    private Band band(Pane pane, Map<Integer, Band> shown, int number) {
        int last = getSize().y + BEYOND;
        Band band = shown.get(number);
        if (band != null) {
            return new Band(
                    Math.max(-BEYOND, Math.min(band.top(), last)), Math.max(-BEYOND, Math.min(band.bottom(), last)));
        }
        PaneMarks marks = pane.marks().orElseThrow();
        int block = marks.presentBlock(
                marks.differences().spot(number, pane.version()).block());
        boolean above = pane.viewport().shown().stream().anyMatch(frame -> frame.index() > block);
        return above ? new Band(-BEYOND, -BEYOND) : new Band(last, last);
    }

    /** A move crosses the other changes, so it is a dashed line that hides none of them. */
    private void paint(GC gc, Palette palette, Connector connector, Differences differences) {
        Change change = differences.change(connector.number());
        ChangeLook look = differences.look(connector.number());
        boolean isCurrent = connector.number() == cursor.current();
        float width = getSize().x;
        float middle = width / 2;
        Path path = new Path(getDisplay());
        if (change.kind() == Change.Kind.MOVED) {
            float from = arrowTop(connector.left()) + BUTTON / 2 + 0.5f;
            float to = arrowTop(connector.right()) + BUTTON / 2 + 0.5f;
            path.moveTo(0, from);
            path.cubicTo(middle, from, middle, to, width, to);
            gc.setLineDash(new int[] {4, 3});
            gc.setLineWidth(isCurrent ? 2 : 1);
        } else {
            Band from = connector.left();
            Band to = connector.right();
            path.moveTo(-1, from.top() + 0.5f);
            path.cubicTo(middle, from.top() + 0.5f, middle, to.top() + 0.5f, width + 1, to.top() + 0.5f);
            path.lineTo(width + 1, to.bottom() - 0.5f);
            path.cubicTo(middle, to.bottom() - 0.5f, middle, from.bottom() - 0.5f, -1, from.bottom() - 0.5f);
            path.close();
            gc.setBackground(palette.color(look.band()));
            gc.fillPath(path);
            gc.setLineWidth(1);
        }
        gc.setForeground(palette.color(isCurrent || change.kind() == Change.Kind.MOVED ? look.line() : look.ground()));
        gc.drawPath(path);
        gc.setLineDash(null);
        gc.setLineWidth(0);
        path.dispose();
    }

    /** An arrow stands in the first row of its band, and stays in sight as long as the band is. */
    private static int arrowTop(Band band) {
        int top = band.top() + (Math.min(band.height(), BUTTON + 10) - BUTTON) / 2;
        return Math.max(top, Math.min(2, band.bottom() - BUTTON));
    }

    /**
     * Each arrow stands beside what it takes, or else beside what it removes. If both panes can be edited, each direction keeps to
     * its half of the strip. Where there is no room for all, the current
     * change has its own.
     */
    private List<Arrow> arrows(Differences differences, List<Connector> connectors) {
        List<Arrow> placed = new ArrayList<>();
        boolean bothWays = left.pane().isEditable() && right.pane().isEditable();
        List<Connector> ordered = connectors.stream()
                .filter(each -> TakeOver.isPossible(differences.change(each.number())))
                .sorted(Comparator.comparingInt(Connector::number))
                .toList();
        for (Pane into :
                Stream.of(left.pane(), right.pane()).filter(Pane::isEditable).toList()) {
            boolean toLeft = into == left.pane();
            int near = toLeft ? getSize().x - BUTTON - 4 : 4;
            int far = getSize().x - BUTTON - near;
            for (Connector each : ordered) {
                Band source = toLeft ? each.right() : each.left();
                Band target = toLeft ? each.left() : each.right();
                boolean seen =
                        source.touches(0, getSize().y) && (source.height() > 0 || !target.touches(0, getSize().y));
                int y = arrowTop(seen ? source : target);
                Rectangle first = new Rectangle(seen || bothWays ? near : far, y, BUTTON, BUTTON);
                Rectangle bounds = Stream.of(first, new Rectangle(seen ? far : near, y, BUTTON, BUTTON))
                        .limit(bothWays ? 1 : 2)
                        .filter(wanted -> placed.stream()
                                .noneMatch(arrow -> arrow.bounds().intersects(wanted)))
                        .findFirst()
                        .orElse(first);
                if (each.number() == cursor.current()) {
                    placed.removeIf(arrow -> arrow.bounds().intersects(bounds));
                }
                if (placed.stream().noneMatch(arrow -> arrow.bounds().intersects(bounds))) {
                    placed.add(new Arrow(bounds, differences, each.number(), into));
                }
            }
        }
        return placed;
    }
}
