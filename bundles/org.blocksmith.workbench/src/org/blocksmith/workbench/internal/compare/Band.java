package org.blocksmith.workbench.internal.compare;

import java.util.List;
import java.util.OptionalInt;
import org.blocksmith.core.internal.text.FieldLayout;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Scene;
import org.blocksmith.core.internal.viewport.SlotPlace;
import org.blocksmith.model.Position;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.review.internal.compare.Span;

/** The heights that a change takes in a pane. Where the pane lacks what has changed, the band is only a line. */
record Band(int top, int bottom) {
    /** The room above and below a row of text. */
    private static final int PADDING = 2;

    /** A band that ends this near to its block's edge goes on to it, so that no sliver is left between two bands. */
    private static final int SNAP = 6;

    /** The band of a change within the frame that shows it, from the top of the frame's block. */
    static Band of(PaneMarks marks, int number, BlockFrame frame) {
        Differences differences = marks.differences();
        Differences.Spot spot = differences.spot(number, marks.version());
        if (marks.presentBlock(spot.block()) != frame.index()) {
            // The change is hidden in a closed container.
            return new Band(0, frame.height());
        }
        if (spot.edge() != Differences.Edge.WITHIN) {
            return line(spot.edge() == Differences.Edge.ABOVE ? 0 : frame.height());
        }
        Change change = differences.change(number);
        Scene scene = frame.scene();
        List<Span> spans = change.in(marks.version()).spans();
        if (scene.fieldCount() == 0 || change.subject() == Change.Subject.COLUMN) {
            return new Band(0, frame.height());
        }
        if (spans.isEmpty()) {
            OptionalInt gap = differences.gapField(number, marks.version());
            return gap.isPresent() ? before(scene, gap.getAsInt()) : ofBlock(change, frame);
        }
        return ofSpans(marks, spot.block(), spans.get(0), spans.get(spans.size() - 1), frame);
    }

    /** The lines from the start of one span of a compared block to the end of another. */
    static Band ofSpans(PaneMarks marks, int block, Span first, Span last, BlockFrame frame) {
        Scene scene = frame.scene();
        if (!isShown(scene, first.field())) {
            return new Band(0, frame.height());
        }
        Band upper = lineAt(scene, marks.present(new Position(block, first.field(), first.from())));
        Band lower =
                lineAt(scene, marks.present(new Position(block, last.field(), Math.max(last.from(), last.to() - 1))));
        int top = Math.min(upper.top, lower.top);
        int bottom = Math.max(upper.bottom, lower.bottom);
        return new Band(top < SNAP ? 0 : top, bottom > frame.height() - SNAP ? frame.height() : bottom);
    }

    /** Whether the field can be seen as text. The source of a formula, for one, shows only while it is edited. */
    static boolean isShown(Scene scene, int field) {
        return field < scene.fieldCount() && (scene.table().isPresent() || scene.bounds(field).width > 0);
    }

    /** A setting of a container is no change of the blocks in it, so it marks only what stands above them. */
    private static Band ofBlock(Change change, BlockFrame frame) {
        int head = frame.scene().slots().stream().mapToInt(SlotPlace::y).min().orElse(0);
        return new Band(
                0, change.subject() != Change.Subject.BLOCK && head >= ChangeLook.BADGE ? head : frame.height());
    }

    private static Band line(int y) {
        return new Band(y, y);
    }

    private static Band before(Scene scene, int field) {
        return line(
                field < scene.fieldCount() ? ofField(scene, field).top : ofField(scene, scene.fieldCount() - 1).bottom);
    }

    /** The heights of a field, or in a table of its cell. */
    static Band ofField(Scene scene, int field) {
        return scene.table()
                .filter(table -> field < table.layout().rows() * table.layout().columns())
                .map(table -> table.bounds(table.layout().cellOf(field)))
                .map(cell -> new Band(cell.y, cell.y + cell.height))
                .orElseGet(() -> new Band(
                        scene.bounds(field).y - PADDING, scene.bounds(field).y + scene.bounds(field).height + PADDING));
    }

    /** The line of text with the position. A field far from the screen counts whole, so that no text is typeset for it. */
    static Band lineAt(Scene scene, Position position) {
        int field = Math.min(position.field(), scene.fieldCount() - 1);
        FieldLayout layout = scene.layouts().get(field);
        return layout == null || scene.table().isPresent()
                ? ofField(scene, field)
                : ofLine(scene, field, layout, position.offset()).padded();
    }

    /** The heights of the text between the line breaks around an offset. */
    static Band ofLine(Scene scene, int field, FieldLayout layout, int offset) {
        int y = scene.bounds(field).y;
        int end = layout.text().text().indexOf('\n', offset);
        return new Band(y + layout.lineTop(offset), y + (end < 0 ? layout.height() : layout.lineTop(end + 1)));
    }

    private Band padded() {
        return new Band(top - PADDING, bottom + PADDING);
    }

    int height() {
        return bottom - top;
    }

    Band shifted(int distance) {
        return new Band(top + distance, bottom + distance);
    }

    /** Whether any of it lies between two heights. */
    boolean touches(int from, int to) {
        return bottom >= from && top <= to;
    }
}
