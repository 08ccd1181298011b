package org.blocksmith.core.internal.viewport;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.core.internal.text.FieldLayout;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/**
 * A place in the text that keeps its height on the page while another person's change is laid out. It is the caret if that
 * is in view, and else the first line on the page that the change leaves among its neighbours.
 *
 * @param position the place after the change
 * @param isText false if the anchor is the top of the position's block
 * @param y its height on the page
 */
record ScrollAnchor(Position position, boolean isText, int y) {
    /** Lines are tried at so many heights of the page. */
    private static final int SAMPLES = 12;

    /** The anchor for a change that the frames have not followed yet. A page at its top needs none, unless the caret is in view. */
    static Optional<ScrollAnchor> across(Viewport viewport, ConfiguredTools tools, StateChange change) {
        Displacement moves = new Displacement(change);
        return atSelection(viewport, change.before().selection())
                .filter(old -> old.isText ? moves.keepsField(old.position) : moves.block(old.position.block()) >= 0)
                .map(old -> at(change.after().selection(), old.y))
                .or(() -> viewport.scrolledPixels() == 0 ? Optional.empty() : steadyLine(viewport, tools, moves));
    }

    private static ScrollAnchor at(Selection selection, int y) {
        return selection instanceof TextSelection text
                ? new ScrollAnchor(text.head(), true, y)
                : new ScrollAnchor(Position.startOf(selection.currentBlock()), false, y);
    }

    /** The head of the selection, if it is in view. */
    static Optional<ScrollAnchor> atSelection(Viewport viewport, Selection selection) {
        ScrollAnchor head = at(selection, 0);
        return viewport.shown(selection.currentBlock())
                .map(frame -> at(selection, frame.top() + head.within(frame)))
                .filter(anchor -> anchor.y >= 0 && anchor.y < viewport.height());
    }

    private static Optional<ScrollAnchor> steadyLine(Viewport viewport, ConfiguredTools tools, Displacement moves) {
        List<ScrollAnchor> kept = new ArrayList<>();
        List<ScrollAnchor> moved = new ArrayList<>();
        for (ScrollAnchor line : lines(viewport)) {
            Optional<ScrollAnchor> now = line.after(moves);
            if (now.isPresent()) {
                int last = kept.size() - 1;
                if (last >= 0
                        && stayTogether(
                                tools,
                                moves,
                                kept.get(last).position,
                                line.position,
                                moved.get(last).position,
                                now.get().position)) {
                    return Optional.of(moved.get(last));
                }
                kept.add(line);
                moved.add(now.get());
            }
        }
        return moved.stream().findFirst();
    }

    /**
     * The starts of lines on the page, from the top down. A place within a line would hop from row to row while somebody
     * types before it, so one is taken only if a single line fills the page.
     */
    private static List<ScrollAnchor> lines(Viewport viewport) {
        Set<ScrollAnchor> starts = new LinkedHashSet<>();
        List<ScrollAnchor> rows = new ArrayList<>();
        for (BlockFrame frame : viewport.shown()) {
            if (frame.top() >= 0 || !frame.isContainer() && !frame.content().hasText()) {
                (frame.top() >= 0 ? starts : rows)
                        .add(new ScrollAnchor(Position.startOf(frame.index()), false, frame.top()));
            } else if (!frame.isContainer()) {
                int end = Math.min(viewport.height(), frame.top() + frame.height());
                for (int y = 0; y < end; y += 1 + viewport.height() / SAMPLES) {
                    frame.scene()
                            .positionAt(frame.index(), frame.scene().column().x, y - frame.top())
                            .ifPresent(row -> {
                                FieldLayout layout = frame.scene().layout(row.field());
                                ScrollAnchor start =
                                        inText(frame, row.at(layout.lineStartAt(layout.lineTop(row.offset()))));
                                if (start.y >= 0) {
                                    starts.add(start);
                                } else {
                                    rows.add(inText(frame, row));
                                }
                            });
                }
            }
        }
        return starts.isEmpty() ? rows : List.copyOf(starts);
    }

    private static ScrollAnchor inText(BlockFrame frame, Position position) {
        return new ScrollAnchor(position, true, frame.top() + new ScrollAnchor(position, true, 0).within(frame));
    }

    private Optional<ScrollAnchor> after(Displacement moves) {
        int block = moves.blockInPlace(position.block());
        if (block < 0 || isText && !moves.keepsField(position)) {
            return Optional.empty();
        }
        return Optional.of(new ScrollAnchor(isText ? moves.position(position) : Position.startOf(block), isText, y));
    }

    /** Two lines stay together if they keep their order, and only new blocks or fields have come between them. */
    private static boolean stayTogether(
            ConfiguredTools tools,
            Displacement moves,
            Position first,
            Position second,
            Position firstNow,
            Position secondNow) {
        Document before = moves.change().before().document();
        Document after = moves.change().after().document();
        if (firstNow.compareTo(secondNow) > 0) {
            return false;
        }
        if (first.block() != second.block() || firstNow.block() != secondNow.block()) {
            return secondNow.block() - firstNow.block()
                    <= second.block() - first.block() + Math.max(0, after.size() - before.size());
        }
        int added = tools.content(after.block(firstNow.block())).lastField()
                - tools.content(before.block(first.block())).lastField();
        return (long) secondNow.field() - firstNow.field() <= second.field() - first.field() + Math.max(0, added);
    }

    /** How far the anchor is below the top of its block's frame. */
    int within(BlockFrame frame) {
        Scene scene = frame.scene();
        return !isText || position.field() >= scene.fieldCount()
                ? 0
                : scene.bounds(position.field()).y
                        + scene.layout(position.field()).row(position.offset()).y;
    }
}
