package org.blocksmith.workbench.internal.compare;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.BlockGrounds;
import org.blocksmith.core.internal.viewport.Scene;
import org.blocksmith.core.internal.viewport.TableGeometry;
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
    private static final int SMALL_BADGE = 12;
    private static final int WEDGE = 5;
    private static final int COLUMN_ALPHA = 44;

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
                        .map(entry -> marks.differences().look(entry.getKey()).band()));
    }

    @Override
    public void paint(GC gc, BlockFrame frame, Point origin) {
        pane.marks().ifPresent(marks -> {
            List<Map.Entry<Integer, Band>> shown =
                    between(frame, -frame.top(), pane.viewport().height() - frame.top());
            Painting painting = new Painting(gc, pane.style().palette(), marks, frame, origin);
            shown.forEach(entry -> painting.ground(entry.getKey(), entry.getValue()));
            shown.forEach(
                    entry -> painting.edges(entry.getKey(), entry.getValue(), entry.getKey() == current.getAsInt()));
        });
    }

    @Override
    public void paintOver(GC gc, BlockFrame frame, Point origin) {
        pane.marks().ifPresent(marks -> {
            Painting painting = new Painting(gc, pane.style().palette(), marks, frame, origin);
            List<Map.Entry<Integer, Band>> shown =
                    between(frame, -frame.top(), pane.viewport().height() - frame.top());
            shown.forEach(entry -> painting.column(entry.getKey()));
            shown.forEach(entry -> painting.gaps(entry.getKey()));
            painting.badges(shown);
        });
    }

    /** One paint of one frame. */
    private record Painting(GC gc, Palette palette, PaneMarks marks, BlockFrame frame, Point origin) {
        private Change change(int number) {
            return marks.differences().told(number);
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
            Change change = change(number);
            Place place = change.in(marks.version());
            Ink ink = marks.differences().look(number).band();
            if (change.subject() != Change.Subject.TEXT
                    || place.spans().size() < 2
                    || marks.presentBlock(place.block()) != frame.index()) {
                fillAcross(band.top(), band.height(), ink);
                return;
            }
            // In a text of many lines, such as code, those between the changed ones stay plain.
            for (Span span : place.spans()) {
                Band lines = Band.ofSpans(marks, place.block(), span, span, frame);
                fillAcross(lines.top(), lines.height(), ink);
            }
        }

        void edges(int number, Band band, boolean isCurrent) {
            ChangeLook look = marks.differences().look(number);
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

        /** A column has no heights of its own, so its cells are tinted, over the ground of a heading. One that is lacking is a line. */
        void column(int number) {
            Change change = change(number);
            if (change.subject() != Change.Subject.COLUMN
                    || frame.scene().table().isEmpty()) {
                return;
            }
            TableGeometry table = frame.scene().table().orElseThrow();
            Ink ink = ChangeLook.of(change.kind()).line();
            gc.setAlpha(COLUMN_ALPHA);
            starts(number, span -> true)
                    .flatMap(at -> table.seenPart(at.field()).stream())
                    .forEach(cell -> fill(cell, ink));
            gc.setAlpha(255);
            marks.differences()
                    .gapField(number, marks.version())
                    .ifPresent(gap -> table.seenPart(Math.max(0, gap - 1))
                            .map(cell -> gap == 0 == frame.scene().isMirrored() ? cell.x + cell.width : cell.x)
                            .ifPresent(
                                    x -> fill(new Rectangle(x - 1, table.window().y, 2, table.window().height), ink)));
        }

        /** Marks the places in a text where only the other version has words. */
        void gaps(int number) {
            Scene scene = frame.scene();
            Ink ink = marks.differences().isContested(number)
                    ? ChangeLook.CONTESTED.line()
                    : ChangeLook.onlyIn(marks.differences()
                                    .role(number, marks.version())
                                    .other())
                            .line();
            if (!FieldPairs.isWholeFields(change(number)) && change(number).spansDiffer()) {
                starts(number, span -> span.from() == span.to())
                        .filter(at -> Band.lineAt(scene, at)
                                .touches(-frame.top(), frame.getLocation().y + frame.getSize().y - frame.top()))
                        .map(scene::caret)
                        .filter(caret -> scene.sideways()
                                .filter(part -> !part.window().contains(caret.x, caret.y))
                                .isEmpty())
                        .forEach(caret -> {
                            // A small wedge under the row, since a bar would be taken for the caret.
                            for (int row = 0; row < WEDGE; row++) {
                                fill(
                                        new Rectangle(
                                                caret.x - row,
                                                caret.y + caret.height - WEDGE - 2 + row,
                                                2 * row + 1,
                                                1),
                                        ink);
                            }
                        });
            }
        }

        /** Where the spans of a change begin, for those in fields near the screen. */
        private Stream<Position> starts(int number, Predicate<Span> wanted) {
            Place place = change(number).in(marks.version());
            return place.spans().stream()
                    .filter(wanted)
                    .map(span -> marks.present(new Position(place.block(), span.field(), span.from())))
                    .filter(at -> at.block() == frame.index()
                            && frame.scene().layouts().containsKey(at.field())
                            && Band.isShown(frame.scene(), at.field()));
        }

        /** Changes that begin in the same row stand side by side, with one sign for each kind. */
        void badges(List<Map.Entry<Integer, Band>> shown) {
            Map<Integer, Set<ChangeLook>> rows = new HashMap<>();
            for (Map.Entry<Integer, Band> entry : shown) {
                int middle = firstRowMiddle(entry.getKey(), entry.getValue());
                int row = rows.keySet().stream()
                        .filter(y -> Math.abs(y - middle) < ChangeLook.BADGE)
                        .findFirst()
                        .orElse(middle);
                ChangeLook look = marks.differences().look(entry.getKey());
                if (entry.getValue().height() > 0
                        && row + frame.top() > -ChangeLook.BADGE
                        && rows.computeIfAbsent(row, y -> new HashSet<>()).add(look)) {
                    badge(look, row, rows.getOrDefault(row, Set.of()).size() - 1);
                }
            }
        }

        private int firstRowMiddle(int number, Band band) {
            int row = palette.lineHeight(TextLook.BODY);
            Optional<Integer> ofField = starts(number, span -> true)
                    .findFirst()
                    .map(at -> frame.scene().firstRowMiddle(at.field())
                            + frame.scene().layout(at.field()).lineTop(at.offset()))
                    .filter(middle -> middle > band.top() && middle < band.bottom());
            if (ofField.isPresent()) {
                return ofField.get();
            }
            return band.top() == 0 && frame.scene().firstRowMiddle() < band.bottom()
                    ? frame.scene().firstRowMiddle()
                    : band.top() + (band.height() < 2 * row ? band.height() : row + 4) / 2;
        }

        /** Between two columns there is room only for a smaller sign. */
        private void badge(ChangeLook look, int middle, int earlier) {
            int left = frame.getLocation().x;
            int room = frame.scene().column().x - left;
            int size = room > ChangeLook.BADGE + 4 ? ChangeLook.BADGE : SMALL_BADGE;
            int x = Math.max(1, room - BADGE_DISTANCE - earlier * (size + 3));
            look.paintBadge(gc, palette, left + x + origin.x, middle - size / 2 + origin.y, size);
        }
    }
}
