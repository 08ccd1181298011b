package org.blocksmith.core.internal.viewport;

import java.util.List;
import java.util.Optional;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.eclipse.swt.graphics.Rectangle;

/** Scrolls the page, and a wide table, as little as it takes to show a selection. */
final class ScrollingIntoView {
    private static final int MARGIN = 24;

    /** Scrolling turns estimated heights into real ones, so the target may have moved, and it takes another round. */
    private static final int ROUNDS = 6;

    private final Viewport viewport;

    ScrollingIntoView(Viewport viewport) {
        this.viewport = viewport;
    }

    /** Shows the cell that is nearest to the middle of the page. If the table is not on screen, the selection is shown. */
    void showAnyOf(CellSelection cells, Selection selection) {
        Optional<Position> nearest = viewport.shown(cells.block())
                .flatMap(frame -> frame.scene()
                        .table()
                        .map(table -> new Position(
                                cells.block(),
                                table.nearestIn(cells.range(), viewport.height() / 2 - frame.top()),
                                0)));
        show(nearest.<Selection>map(TextSelection::caret).orElse(selection));
    }

    /** Shows the head of the selection. */
    void show(Selection selection) {
        int index = selection.currentBlock();
        for (int round = 0; round < ROUNDS && !viewport.shown().isEmpty(); round++) {
            BlockFrame frame = viewport.frame(index);
            if (frame.holdsFocus()) {
                return;
            }
            Rectangle target = selection instanceof TextSelection text
                    ? frame.scene().caret(text.head())
                    : new Rectangle(0, 0, 0, frame.height());
            if (viewport.shown(index).isEmpty()) {
                Optional<Integer> near = viewport.topOf(index)
                        .map(top -> distanceTo(top + target.y, target.height))
                        .filter(distance -> Math.abs(distance) < viewport.height());
                near.ifPresentOrElse(viewport::scrollBy, () -> jumpNear(index, target));
                continue;
            }
            int distance = distanceTo(frame.top() + target.y, target.height);
            if (distance == 0
                    && !(selection instanceof TextSelection text
                            && viewport.scrollSideways(frame, frame.scene().sidewaysTo(text.head())))) {
                return;
            }
            viewport.scrollBy(distance);
        }
    }

    /** A block right beside those on screen comes to that edge of the page, and any other to its upper part. One pixel of it must be on the page, or it gets no frame. */
    private void jumpNear(int index, Rectangle target) {
        List<BlockFrame> shown = viewport.shown();
        BlockTree tree = viewport.tree();
        int outermost = tree.holderIn(BlockTree.TOP, index);
        boolean above = tree.sibling(shown.get(0).index(), -1) == outermost;
        boolean below = tree.after(
                        tree.holderIn(BlockTree.TOP, shown.get(shown.size() - 1).index()))
                == outermost;
        viewport.jumpTo(
                index,
                target.y
                        - (below
                                ? viewport.height() - (outermost == index ? 1 : target.height)
                                : above ? 0 : viewport.height() / 3));
    }

    private int distanceTo(int top, int height) {
        int above = top - MARGIN;
        int below = top + height + MARGIN - viewport.height();
        // What is taller than the page and fills it needs no scrolling.
        return above < 0 && below > 0 ? 0 : above < 0 ? Math.max(above, below) : below > 0 ? Math.min(above, below) : 0;
    }
}
