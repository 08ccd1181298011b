package org.blocksmith.workbench.internal.compare;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.BlockGrounds;
import org.blocksmith.core.internal.viewport.Scene;
import org.blocksmith.model.Position;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.review.internal.compare.Place;
import org.blocksmith.review.internal.compare.Span;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Paints behind the blocks of a pane: a band with a sign for each change, and a line where the other version has more. */
final class BandPainter implements BlockGrounds.Painter {
    private static final int BADGE_DISTANCE = 28;

    private final Pane pane;
    private final ShownBands bands;
    private final IntSupplier current;

    /** The supplier gives the number of the change that is outlined. */
    BandPainter(Pane pane, ShownBands bands, IntSupplier current) {
        this.pane = pane;
        this.bands = bands;
        this.current = current;
    }

    /** The bands between two heights of a block. Higher ones come first, so that they do not hide those within them. */
    private List<Map.Entry<Integer, Band>> between(BlockFrame frame, int from, int to) {
        return bands.of(frame).entrySet().stream()
                .filter(entry -> entry.getValue().touches(from, to))
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().height()))
                .toList();
    }

    @Override
    public Optional<Ink> inkAt(BlockFrame frame, int y) {
        return pane.marks()
                .flatMap(marks -> between(frame, y, y).stream()
                        .filter(entry -> entry.getValue().height() > 0)
                        .reduce((outer, inner) -> inner)
                        .map(entry -> ChangeLook.of(marks.differences().change(entry.getKey()))
                                .band()));
    }

    @Override
    public void paint(GC gc, BlockFrame frame, Point origin) {
        pane.marks().ifPresent(marks -> {
            List<Map.Entry<Integer, Band>> shown =
                    between(frame, -frame.top(), pane.viewport().height() - frame.top());
            Painting painting = new Painting(gc, pane.style().palette(), marks, frame, origin);
            shown.forEach(entry -> painting.ground(entry.getKey(), entry.getValue()));
            shown.forEach(entry -> painting.details(entry.getKey()));
            shown.forEach(
                    entry -> painting.edges(entry.getKey(), entry.getValue(), entry.getKey() == current.getAsInt()));
            painting.badges(shown);
        });
    }

    /** One paint of one frame. */
    private record Painting(GC gc, Palette palette, PaneMarks marks, BlockFrame frame, Point origin) {
        private Change change(int number) {
            return marks.differences().change(number);
        }

        /** Toolkits cannot draw what is tens of thousands of pixels tall, so the area is cut to the frame. */
        private void fill(Rectangle inScene, Ink ink) {
            Rectangle bounds = frame.getBounds();
            Rectangle area =
                    inScene.intersection(new Rectangle(bounds.x, bounds.y - frame.top(), bounds.width, bounds.height));
            palette.fill(gc, new Rectangle(area.x + origin.x, area.y + origin.y, area.width, area.height), 0, ink);
        }

        private void fillAcross(int top, int height, Ink ink) {
            fill(new Rectangle(0, top, Short.MAX_VALUE, height), ink);
        }

        void ground(int number, Band band) {
            fillAcross(band.top(), band.height(), ChangeLook.of(change(number)).band());
        }

        void edges(int number, Band band, boolean isCurrent) {
            ChangeLook look = ChangeLook.of(change(number));
            if (band.height() == 0) {
                fillAcross(
                        Math.max(0, Math.min(band.top() - 1, frame.height() - 2)),
                        2,
                        isCurrent ? look.line() : look.ground());
            } else if (isCurrent) {
                fillAcross(band.top(), 1, look.line());
                fillAcross(band.bottom() - 1, 1, look.line());
            }
        }

        /** Tints changed cells, which may be empty, and marks the places in a text where the other version has words. */
        void details(int number) {
            Change change = change(number);
            Place place = change.in(marks.version());
            Scene scene = frame.scene();
            for (Span span : place.spans()) {
                Position at = marks.present(new Position(place.block(), span.field(), span.from()));
                if (at.block() != frame.index() || !scene.layouts().containsKey(at.field())) {
                    continue;
                }
                Optional<Rectangle> cell = scene.table().flatMap(table -> table.seenPart(at.field()));
                if (change.subject() == Change.Subject.COLUMN) {
                    cell.ifPresent(area -> fill(area, ChangeLook.of(change).ground()));
                } else if (span.from() == span.to()
                        && !FieldPairs.isWholeFields(change)
                        && cell.isPresent() == scene.table().isPresent()) {
                    Rectangle caret = scene.caret(at);
                    fill(
                            new Rectangle(caret.x - 1, caret.y + 2, 3, caret.height - 4),
                            ChangeLook.onlyIn(marks.version().other()).ground());
                }
            }
        }

        /** Changes that begin in the same row stand side by side, with one sign for each kind. */
        void badges(List<Map.Entry<Integer, Band>> shown) {
            Map<Integer, Set<ChangeLook>> rows = new HashMap<>();
            for (Map.Entry<Integer, Band> entry : shown) {
                Band band = entry.getValue();
                int middle = band.top() == 0
                        ? Math.min(frame.scene().firstRowMiddle(), band.height() / 2)
                        : band.top() + Math.min(band.height(), palette.lineHeight(TextLook.BODY) + 4) / 2;
                ChangeLook look = ChangeLook.of(change(entry.getKey()));
                int row = rows.keySet().stream()
                        .filter(y -> Math.abs(y - middle) < ChangeLook.BADGE)
                        .findFirst()
                        .orElse(middle);
                if (band.height() == 0 || row + frame.top() < -ChangeLook.BADGE) {
                    continue;
                }
                Set<ChangeLook> looks = rows.computeIfAbsent(row, y -> new HashSet<>());
                if (looks.add(look)) {
                    int x = frame.scene().column().x - BADGE_DISTANCE - (looks.size() - 1) * (ChangeLook.BADGE + 3);
                    look.paintBadge(
                            gc,
                            palette,
                            Math.max(frame.getLocation().x, x) + origin.x,
                            row - ChangeLook.BADGE / 2 + origin.y);
                }
            }
        }
    }
}
