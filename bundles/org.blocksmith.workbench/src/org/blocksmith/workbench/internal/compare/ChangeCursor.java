package org.blocksmith.workbench.internal.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.review.internal.compare.Place;
import org.blocksmith.review.internal.compare.Version;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Rectangle;

/** Knows the current change, which follows the caret, and goes to others. Use it on the UI thread. */
final class ChangeCursor {
    static final int NONE = -1;

    /** A change that is nearer than this to an edge of the page is scrolled further in. */
    private static final int MARGIN = 24;

    private final List<Pane> panes;
    private final ScrollLink link;
    private final Runnable changed;
    private Pane active;
    private int current = NONE;
    private boolean going;

    /** The panes are the old and the new one. The runnable is called when another change has become the current one. */
    ChangeCursor(List<Pane> panes, ScrollLink link, Runnable changed) {
        this.panes = panes;
        this.link = link;
        this.changed = changed;
        active = panes.get(Version.NEW.ordinal());
    }

    int current() {
        return current;
    }

    /** The pane that has the keyboard, or had it last. */
    Pane active() {
        return active;
    }

    void setActive(Pane pane) {
        active = pane;
    }

    /** Whether the cursor itself is moving a caret or opening a container. */
    boolean isGoing() {
        return going;
    }

    void set(int number) {
        if (number != current) {
            current = number;
            changed.run();
        }
    }

    private Position caret() {
        Selection selection = active.engine().state().selection();
        return selection instanceof TextSelection text ? text.head() : Position.startOf(selection.currentBlock());
    }

    /** Makes the change at the caret the current one. The nearest in its block comes first, and then an added container around it. */
    void followCaret() {
        Position caret = caret();
        set(active.marks()
                .flatMap(marks -> marks.at(caret.block(), false).stream()
                        .filter(number -> distance(marks, number, caret) < Integer.MAX_VALUE)
                        .min(Comparator.comparingInt((Integer number) -> distance(marks, number, caret))
                                .thenComparing(number -> number != current))
                        .or(() -> marks.tree()
                                .ancestors(caret.block())
                                .boxed()
                                .flatMap(head -> marks.at(head, false).stream())
                                .filter(number -> isWholeBlock(marks, number))
                                .findFirst()))
                .orElse(NONE));
    }

    private static boolean isWholeBlock(PaneMarks marks, int number) {
        Change change = marks.differences().change(number);
        return change.subject() == Change.Subject.BLOCK && change.isIn(marks.version());
    }

    /** How far the caret is from a change in its block, in characters. Changes of other fields are infinitely far. */
    private static int distance(PaneMarks marks, int number, Position caret) {
        Differences differences = marks.differences();
        Place place = differences.change(number).in(marks.version());
        if (place.spans().isEmpty()) {
            boolean isGap = differences.spot(number, marks.version()).edge() != Differences.Edge.WITHIN
                    || differences.gapField(number, marks.version()).isPresent();
            return !isGap
                    ? Integer.MAX_VALUE - 2
                    : marks.present(differences.start(number, marks.version())).equals(caret)
                            ? Integer.MAX_VALUE - 1
                            : Integer.MAX_VALUE;
        }
        return place.spans().stream()
                .flatMap(span -> marks.present(place.block(), span).stream())
                .filter(range -> range.from().sameField(caret))
                .mapToInt(range -> Math.max(
                        0,
                        Math.max(
                                range.from().offset() - caret.offset(),
                                caret.offset() - range.to().offset())))
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    /** The next (1) or previous (-1) change from the current one, or else from the caret. There is none beyond either end. */
    OptionalInt neighbour(Differences differences, int direction) {
        if (current != NONE) {
            return IntStream.of(current + direction)
                    .filter(number -> number >= 0 && number < differences.count())
                    .findFirst();
        }
        Position caret = caret();
        Comparator<Integer> order = Comparator.comparing(
                        (Integer number) -> differences.start(number, active.version()))
                .thenComparing(number -> number);
        return IntStream.range(0, differences.count())
                .filter(number -> differences.start(number, active.version()).compareTo(caret) >= 0 == direction > 0)
                .boxed()
                .min(direction > 0 ? order : order.reversed())
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    /** A long text, such as a program, is one change. This finds its next (1) or previous (-1) changed words that are off the page. */
    Optional<Position> unseenPart(Differences differences, int direction) {
        if (current == NONE || differences.change(current).subject() != Change.Subject.TEXT) {
            return Optional.empty();
        }
        Place place = differences.change(current).in(active.version());
        Position caret = caret();
        return active.marks()
                .filter(marks ->
                        marks.differences() == differences && marks.tree() == differences.tree(active.version()))
                .flatMap(marks -> active.viewport().shown(place.block()))
                .flatMap(frame -> place.spans().stream()
                        .map(span -> new Position(place.block(), span.field(), span.from()))
                        .filter(at -> Integer.signum(at.compareTo(caret)) == direction
                                && Band.isShown(frame.scene(), at.field()))
                        .sorted(direction > 0 ? Comparator.naturalOrder() : Comparator.reverseOrder())
                        .filter(at -> {
                            Rectangle row = frame.scene().caret(at);
                            int top = frame.top() + row.y;
                            return direction > 0
                                    ? top + row.height > active.viewport().height()
                                    : top < 0;
                        })
                        .findFirst());
    }

    /** Goes to the next or previous change, round the ends of the document. It first shows the rest of the current one. */
    void step(Differences differences, int direction) {
        Optional<Position> unseen = unseenPart(differences, direction);
        if (unseen.isPresent()) {
            Position place = unseen.get();
            link.aside(() -> {
                active.bring(place.block(), frame -> frame.scene().caret(place).y, (int)
                        (active.viewport().height() * ScrollLink.LINE));
                active.engine().select(TextSelection.caret(place));
            });
            link.lead(active);
        } else if (differences.count() > 0) {
            goTo(differences, neighbour(differences, direction).orElse(direction > 0 ? 0 : differences.count() - 1));
        }
    }

    /** Shows a change of a comparison that is current in both panes, and puts the caret there. */
    void goTo(Differences differences, int number) {
        boolean sameField = caret().sameField(differences.start(number, active.version()));
        going = true;
        try {
            link.aside(() -> panes.forEach(pane -> pane.setOpen(
                    pane.engine()
                            .tree()
                            .ancestors(differences.spot(number, pane.version()).block()),
                    true)));
            scrollTo(differences, number);
            link.aside(() -> {
                panes.forEach(pane -> scrollSideways(pane, differences.start(number, pane.version())));
                active.engine().select(TextSelection.caret(differences.start(number, active.version())));
            });
        } finally {
            going = false;
        }
        set(number);
        if (sameField) {
            // The page announces itself only when the caret comes to another field.
            active.page().getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
        }
    }

    private static void scrollSideways(Pane pane, Position position) {
        pane.viewport()
                .shown(position.block())
                .filter(frame -> position.field() < frame.scene().fieldCount())
                .ifPresent(frame ->
                        pane.viewport().scrollSideways(frame, frame.scene().sidewaysTo(position)));
    }

    /** The pane that has what changed leads. If the other one's place is then out of sight, as for a move, it goes there by itself. */
    private void scrollTo(Differences differences, int number) {
        if (panes.stream().allMatch(pane -> shows(pane, number))) {
            return;
        }
        Version version = differences.change(number).isIn(Version.NEW) ? Version.NEW : Version.OLD;
        Pane first = panes.get(version.ordinal());
        Pane second = panes.get(version.other().ordinal());
        link.aside(() -> bring(first, number));
        link.lead(first);
        if (!shows(second, number)) {
            link.aside(() -> bring(second, number));
            link.release();
        }
    }

    /** What should be seen of a change: its band, or the row where it begins if the band is too high for the page. */
    private static Band wanted(Pane pane, PaneMarks marks, int number, BlockFrame frame) {
        Band band = Band.of(marks, number, frame);
        if (band.height() <= pane.viewport().height() * (1 - ScrollLink.LINE) - MARGIN) {
            return band;
        }
        boolean hasText =
                !marks.differences().change(number).in(marks.version()).spans().isEmpty();
        int top = hasText ? frame.scene().caret(marks.differences().start(number, marks.version())).y : band.top();
        return new Band(top, top + 4 * MARGIN);
    }

    private static boolean shows(Pane pane, int number) {
        return pane.marks()
                .flatMap(marks -> pane.viewport()
                        .shown(marks.differences().spot(number, pane.version()).block())
                        .map(frame -> wanted(pane, marks, number, frame).shifted(frame.top())))
                .filter(band ->
                        band.top() >= MARGIN && band.bottom() <= pane.viewport().height() - MARGIN)
                .isPresent();
    }

    private static void bring(Pane pane, int number) {
        pane.marks()
                .ifPresent(marks -> pane.bring(
                        marks.differences().spot(number, pane.version()).block(),
                        frame -> wanted(pane, marks, number, frame).top(),
                        (int) (pane.viewport().height() * ScrollLink.LINE)));
    }
}
