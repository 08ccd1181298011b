package org.blocksmith.workbench.internal.compare;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.blocksmith.core.internal.text.FieldLayout;
import org.blocksmith.core.internal.viewport.Scene;
import org.blocksmith.review.internal.compare.Version;
import org.eclipse.swt.graphics.Point;

/**
 * Finds the height in a block that corresponds to a height in its partner. The edges of the blocks correspond, and so do those of the
 * items, rows and lines that both have. Between those, heights are in proportion.
 */
final class BlockLevels {
    /** How far back a line is looked for that both versions have. */
    private static final int MOST_LINES = 5000;

    private final Version version;
    private final FieldPairs pairs;
    private final Scene own;
    private final Scene other;
    private final int y;

    /** The nearest known heights above and below the wanted one, each with its own in x and the partner's in y. */
    private Point above = new Point(0, 0);

    private Point below;

    private BlockLevels(Version version, FieldPairs pairs, Scene own, Scene other, int y) {
        this.version = version;
        this.pairs = pairs;
        this.own = own;
        this.other = other;
        this.y = y;
        below = new Point(own.height(), other.height());
    }

    /** The height in the other scene for one in the scene of this version. Beyond the block's edges, distances stay as they are. */
    static int corresponding(Version version, FieldPairs pairs, Scene own, Scene other, int y) {
        if (y <= 0 || y >= own.height()) {
            return y <= 0 ? y : other.height() + y - own.height();
        }
        if (!own.slots().isEmpty()) {
            return y < own.slots().get(0).y()
                    ? Math.min(y, other.height())
                    : Math.max(0, other.height() - own.height() + y);
        }
        BlockLevels levels = new BlockLevels(version, pairs, own, other, y);
        own.positionAt(0, own.column().x, y).ifPresent(near -> levels.noteFieldsAround(near.field()));
        return levels.between();
    }

    private int between() {
        return above.y + (int) ((long) Math.max(0, below.y - above.y) * (y - above.x) / Math.max(1, below.x - above.x));
    }

    private void note(Band inOwn, Band inOther) {
        for (Point pair : List.of(new Point(inOwn.top(), inOther.top()), new Point(inOwn.bottom(), inOther.bottom()))) {
            if (pair.x <= y && pair.x >= above.x) {
                above = pair;
            } else if (pair.x > y && pair.x < below.x) {
                below = pair;
            }
        }
    }

    private boolean isPaired(int field) {
        int partner = pairs.partner(version, field);
        return partner >= 0
                && partner < other.fieldCount()
                && own.bounds(field).width > 0
                && other.bounds(partner).width > 0;
    }

    private void noteFieldsAround(int near) {
        int previous = near - 1;
        while (previous >= 0 && !isPaired(previous)) {
            previous--;
        }
        for (int field = Math.max(0, previous); field < own.fieldCount(); field++) {
            if (isPaired(field)) {
                Band band = Band.ofField(own, field);
                note(band, Band.ofField(other, pairs.partner(version, field)));
                if (band.top() > y) {
                    return;
                }
                if (band.bottom() > y && own.table().isEmpty()) {
                    noteLines(field);
                }
            }
        }
    }

    /** Two lines belong together if the line break at their ends is the same one. */
    private void noteLines(int field) {
        FieldLayout layout = own.layout(field);
        String text = layout.text().text();
        if (text.indexOf('\n') < 0) {
            return;
        }
        int partner = pairs.partner(version, field);
        FieldLayout otherLayout = other.layout(partner);
        IntPredicate noted = end -> {
            int offset = pairs.partnerOffset(version, field, end);
            if (offset >= 0) {
                note(Band.ofLine(own, field, layout, end), Band.ofLine(other, partner, otherLayout, offset));
            }
            return offset >= 0;
        };
        int end = layout.lineEndAt(y - own.bounds(field).y);
        IntStream.iterate(text.lastIndexOf('\n', end - 1), at -> at >= 0, at -> text.lastIndexOf('\n', at - 1))
                .limit(MOST_LINES)
                .anyMatch(noted);
        IntStream.iterate(end, at -> at >= 0, at -> text.indexOf('\n', at + 1))
                .limit(MOST_LINES)
                .anyMatch(noted);
    }
}
