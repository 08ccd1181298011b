package org.blocksmith.workbench.internal.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.SlotPlace;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.review.internal.compare.Comparison;
import org.blocksmith.tools.internal.shared.BlockTree;

/**
 * Keeps the two panes level. The one that was scrolled last leads, and the other puts the corresponding text at the same height of the
 * page. That height is a line a little above the middle, which slides to the page's edge at either end of the document, so that both panes
 * reach their ends together.
 */
final class ScrollLink {
    /** The share of the page that lies above the line. */
    static final double LINE = 0.4;

    private final Pane before;
    private final Pane after;
    private Optional<Pane> leader = Optional.empty();
    private boolean busy;

    ScrollLink(Pane before, Pane after) {
        this.before = before;
        this.after = after;
    }

    /** Has the other pane follow this one, now and when heights change. It does nothing while the link itself scrolls. */
    void lead(Pane pane) {
        if (!busy) {
            leader = Optional.of(pane);
            level();
        }
    }

    /** The same, but nothing moves yet. */
    void prefer(Pane pane) {
        if (!busy && leader.isPresent()) {
            leader = Optional.of(pane);
        }
    }

    /** Runs code that may scroll without the other pane following. */
    void aside(Runnable scrolling) {
        boolean earlier = busy;
        busy = true;
        try {
            scrolling.run();
        } finally {
            busy = earlier;
        }
    }

    /** Leaves the panes where they are until one is scrolled, as when they show both ends of a move. */
    void release() {
        leader = Optional.empty();
    }

    void level() {
        leader.filter(pane -> !busy && !pane.viewport().shown().isEmpty()).ifPresent(pane -> {
            Pane follower = pane == before ? after : before;
            if (pane.marks().isPresent()
                    && follower.marks().isPresent()
                    && !follower.viewport().isArranging()) {
                aside(() -> level(pane, follower));
            }
        });
    }

    private static void level(Pane leader, Pane follower) {
        Viewport viewport = leader.viewport();
        int height = viewport.height();
        double above = LINE * Math.max(0, Math.min(height, viewport.scrolledPixels()));
        double below = (1 - LINE)
                * Math.max(0, Math.min(height, viewport.contentHeight() - height - viewport.scrolledPixels()));
        if (above == 0 && below == 0) {
            // The leader is too short to scroll, so it says nothing about where the other should be.
            return;
        }
        if (above == 0) {
            follower.bring(0, frame -> 0, height);
        } else if (below == 0) {
            follower.bring(follower.engine().tree().lastChild(BlockTree.TOP), BlockFrame::height, 1);
        } else {
            levelAt((int) (height * above / (above + below)), leader, follower);
        }
    }

    private static void levelAt(int line, Pane leader, Pane follower) {
        PaneMarks marks = leader.marks().orElseThrow();
        Comparison comparison = marks.differences().comparison();
        BlockFrame frame = frameAt(leader, line);
        int y = line - frame.top();
        IntPredicate stays = block ->
                marks.comparedBlock(block) >= 0 && comparison.staysInPlace(marks.version(), marks.comparedBlock(block));
        int block = frame.index();
        while (block != BlockTree.TOP && !stays.test(block)) {
            int previous = marks.tree().sibling(block, -1);
            block = previous >= 0 ? previous : marks.tree().parent(block);
        }
        if (block == BlockTree.TOP) {
            follower.bring(0, first -> Math.min(0, y), line);
            return;
        }
        int compared = marks.comparedBlock(block);
        int partner = follower.marks().orElseThrow().presentBlock(comparison.partner(marks.version(), compared));
        int holder = follower.visibleHolder(partner);
        if (holder == partner && block == frame.index()) {
            FieldPairs pairs = marks.differences().fieldPairs(marks.version(), compared);
            follower.bring(
                    partner,
                    other -> BlockLevels.corresponding(marks.version(), pairs, frame.scene(), other.scene(), y),
                    line);
        } else if (holder == partner && marks.tree().after(block) > frame.index()) {
            follower.bring(
                    partner,
                    other -> other.scene().slots().stream()
                            .mapToInt(SlotPlace::y)
                            .min()
                            .orElse(other.height()),
                    line);
        } else {
            // The follower waits at the place where it lacks what the leader is passing through.
            follower.bring(holder, BlockFrame::height, line);
        }
    }

    /** The innermost frame at a height of the page. Of columns, the longest counts, so that it is the same one all the way down. */
    private static BlockFrame frameAt(Pane pane, int line) {
        List<BlockFrame> shown = pane.viewport().shown();
        BlockTree tree = pane.engine().tree();
        BlockFrame frame = shown.get(0);
        for (int slot = BlockTree.TOP; ; ) {
            for (BlockFrame each : shown) {
                if (tree.slotOf(each.index()) == slot && each.top() <= line) {
                    frame = each;
                }
            }
            List<SlotPlace> places = frame.scene().slots();
            int y = line - frame.top();
            Optional<SlotPlace> longest = places.stream()
                    .filter(place -> place.y() <= y && y < place.y() + place.height())
                    .max(Comparator.comparingInt(SlotPlace::height));
            int inner = longest.isEmpty() ? slot : tree.slots(frame.index()).get(places.indexOf(longest.get()));
            if (inner == slot) {
                return frame;
            }
            slot = inner;
        }
    }
}
