package org.blocksmith.core.internal.drag;

import java.util.Optional;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.DragMarks;
import org.blocksmith.core.internal.viewport.Scene;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.commands.ItemMoves;
import org.blocksmith.editing.internal.commands.ItemRange;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Moves the selected list items to the gap that the drop line shows. Moving the pointer sideways chooses their depth. */
public final class ItemDrag implements Drag {
    /** How far the drop line is set in for each level, and how far the pointer must go for one, in pixels for 16-pixel text. */
    private static final int LEVEL = 28;

    private static final int TRAVEL = 48;

    private final Engine engine;
    private final Viewport viewport;
    private final DragMarks dragMarks;
    private final Palette palette;
    private final int startX;
    private final Runnable click;
    private Optional<ItemMoves.Place> place = Optional.empty();

    /** The document that the place is in. If another change gets in before the drop, the place means nothing. */
    private @Nullable Document placedIn;

    /** If the pointer never moves, {@code click} is run instead. */
    public ItemDrag(
            Engine engine, Viewport viewport, DragMarks dragMarks, Palette palette, Point pressed, Runnable click) {
        this.engine = engine;
        this.viewport = viewport;
        this.dragMarks = dragMarks;
        this.palette = palette;
        this.click = click;
        startX = pressed.x;
    }

    @Override
    public void move(Point point) {
        placedIn = engine.document();
        place = ItemRange.units(engine.probe()).map(range -> aim(range, viewport.frameAt(point), point));
    }

    private ItemMoves.Place aim(ItemRange range, BlockFrame frame, Point point) {
        Scene scene = frame.scene();
        int y = point.y - frame.top();
        Optional<Position> item =
                frame.content().itemList().flatMap(list -> scene.positionAt(frame.index(), point.x, y));
        if (item.isEmpty()) {
            DropGap between = DropGap.at(engine.tree(), frame, point);
            dragMarks.setDropMark(Optional.of(between.line()));
            return ItemMoves.Place.before(between.index());
        }
        Rectangle bounds = scene.bounds(item.get().field());
        int gap = item.get().field() + (y > bounds.y + bounds.height / 2 ? 1 : 0);
        int depth = engine.content(range.block()).items().get(range.first()).depth()
                + (point.x - startX) * (scene.isMirrored() ? -1 : 1) / palette.px(TRAVEL);
        ItemMoves.Place found = ItemMoves.placeAt(engine.probe(), range, frame.index(), gap, depth);
        Rectangle above = scene.bounds(Math.max(0, found.gap() - 1));
        showMark(
                frame,
                found.depth() + 1,
                found.gap() == 0 ? above.y - palette.px(2) : above.y + above.height + palette.px(2));
        return found;
    }

    /** The line begins about where the text of the dropped item will. */
    private void showMark(BlockFrame frame, int levels, int y) {
        Rectangle column = frame.scene().column();
        int inset = Math.min(palette.px(LEVEL) * levels, column.width * 2 / 3);
        dragMarks.setDropMark(Optional.of(new Rectangle(
                column.x + (frame.scene().isMirrored() ? 0 : inset), frame.top() + y - 1, column.width - inset, 2)));
    }

    @Override
    public boolean scrollsTables() {
        return false;
    }

    @Override
    public void end(boolean moved) {
        if (!moved) {
            click.run();
            return;
        }
        place.filter(found -> placedIn == engine.document())
                .ifPresent(found -> engine.edit(Gesture.MOVE, transaction -> {
                    ItemMoves.moveTo(transaction, found);
                    // The items do not stay selected, since the next letter typed would replace them.
                    transaction
                            .state()
                            .text()
                            .ifPresent(text -> transaction.caret(text.from().at(Integer.MAX_VALUE)));
                }));
    }
}
