package org.blocksmith.core.internal.comments;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.blocksmith.core.internal.overlay.FlatButton;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Visibility;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Where on the page the subject of a thread is.
 *
 * @param first its first row, which for the active thread begins where its text does
 * @param bottom the lower edge of its last row
 * @param isHidden whether it lies in a closed container, whose row then stands for it
 */
record Spot(PlacedThread placed, Rectangle first, int bottom, boolean isHidden) {
    /** The spots of the threads whose blocks are on screen, from the top down. */
    static List<Spot> onScreen(Viewport viewport, Engine engine, Threads threads) {
        NavigableMap<Integer, BlockFrame> frames = new TreeMap<>();
        viewport.shown().stream().filter(BlockFrame::isBound).forEach(frame -> frames.put(frame.index(), frame));
        Visibility visibility = engine.visibility();
        IntUnaryOperator end = index ->
                visibility.isOpen(index) ? index + 1 : visibility.tree().after(index);
        Map<String, PlacedThread> near = new LinkedHashMap<>();
        int from = 0;
        int to = 0;
        for (int index : frames.keySet()) {
            if (index > to) {
                threads.shownAround(from, to).forEach(placed -> near.put(placed.id(), placed));
                from = index;
            }
            to = end.applyAsInt(index);
        }
        threads.shownAround(from, to).forEach(placed -> near.put(placed.id(), placed));
        return near.values().stream()
                .flatMap(placed ->
                        ofText(placed, frames, threads.isActive(placed))
                                .or(() -> ofBlock(placed, frames, end))
                                .stream())
                .sorted(Comparator.<Spot>comparingInt(spot -> spot.first().y)
                        .thenComparing(spot -> spot.placed().start()))
                .toList();
    }

    private static Optional<Spot> ofText(PlacedThread placed, Map<Integer, BlockFrame> frames, boolean isActive) {
        List<TextSelection> seen = placed.ranges().stream()
                .filter(range -> Optional.ofNullable(frames.get(range.firstBlock()))
                        .filter(frame ->
                                frame.scene().layouts().containsKey(range.from().field()))
                        .isPresent())
                .toList();
        if (seen.isEmpty()) {
            return Optional.empty();
        }
        Position start = seen.get(0).from();
        Position end = seen.get(seen.size() - 1).to();
        BlockFrame frame = Objects.requireNonNull(frames.get(start.block()));
        Rectangle last = row(Objects.requireNonNull(frames.get(end.block())), end.at(end.offset() - 1));
        return Optional.of(
                new Spot(placed, isActive ? frame.caretBounds(start) : row(frame, start), last.y + last.height, false));
    }

    private static Rectangle row(BlockFrame frame, Position position) {
        Rectangle field = frame.scene().bounds(position.field());
        Rectangle row = frame.scene().layout(position.field()).row(position.offset());
        return new Rectangle(field.x, frame.top() + field.y + row.y, 0, row.height);
    }

    /** A stub may show only a part of its text, and then stands for the rest. */
    private static Optional<Spot> ofBlock(
            PlacedThread placed, NavigableMap<Integer, BlockFrame> frames, IntUnaryOperator end) {
        return Optional.ofNullable(frames.floorEntry(placed.block()))
                .map(Map.Entry::getValue)
                .filter(frame -> frame.index() == placed.block()
                        ? placed.ranges().isEmpty() || frame.content().isStub()
                        : placed.block() < end.applyAsInt(frame.index()))
                .map(frame -> {
                    int half = Math.min(frame.scene().firstRowMiddle(), FlatButton.SIZE / 2);
                    Rectangle row = new Rectangle(
                            frame.scene().column().x,
                            frame.top() + frame.scene().firstRowMiddle() - half,
                            0,
                            2 * half);
                    return new Spot(placed, row, frame.top() + frame.height(), frame.index() != placed.block());
                });
    }

    /** The middle of the row that its card or marker belongs beside. While the subject reaches past the page's top, that is the top row. */
    int level() {
        return Math.max(first.y + first.height / 2, Math.min(FlatButton.SIZE, bottom - first.height / 2));
    }
}
