package org.blocksmith.core.internal.input;

import java.util.Optional;
import org.blocksmith.core.internal.text.FieldLayout;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.Scene;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.commands.CellKeys;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.commands.Navigation;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Moves the caret for the arrows, Home, End and the Page keys. Going up and down keeps its horizontal place, also
 * across blocks.
 */
final class CaretMotion {
    private final Engine engine;
    private final Viewport viewport;
    /**
     * The horizontal place that vertical moves aim for. It counts only while the selection is still {@code goalFor}.
     */
    private int goalX;

    private @Nullable Selection goalFor;

    CaretMotion(Engine engine, Viewport viewport) {
        this.engine = engine;
        this.viewport = viewport;
        engine.changes().listen(change -> {
            if (Displacement.isRemote(change) && change.before().selection().equals(goalFor)) {
                goalFor = change.after().selection();
            }
        });
    }

    /** Moves the caret, and returns false if the key is not one that does. */
    boolean press(int modifiers, int key) {
        boolean extend = (modifiers & SWT.SHIFT) != 0;
        int held = modifiers & ~SWT.SHIFT;
        int direction = key == SWT.ARROW_LEFT || key == SWT.ARROW_UP || key == SWT.HOME || key == SWT.PAGE_UP ? -1 : 1;
        boolean sideways = key == SWT.ARROW_LEFT || key == SWT.ARROW_RIGHT;
        boolean vertical = key == SWT.ARROW_UP || key == SWT.ARROW_DOWN;
        boolean edge = key == SWT.HOME || key == SWT.END;
        if (edge && held == SWT.CTRL) {
            toDocumentEdge(direction, extend);
        } else if (edge && held == 0) {
            engine.state().text().ifPresent(text -> moveTo(rowEdge(text.head(), direction), extend));
        } else if (sideways && (held == 0 || held == SWT.CTRL)) {
            boolean flipped = engine.state()
                    .text()
                    .map(text -> layout(text.head()).isRightToLeft(text.head().offset()))
                    .orElse(false);
            engine.edit(
                    Gesture.INSERT,
                    transaction -> Navigation.step(
                            transaction,
                            flipped ? -direction : direction,
                            held == 0 ? TextUnit.CHARACTER : TextUnit.WORD,
                            extend));
        } else if (vertical && held == 0) {
            engine.state()
                    .text()
                    .ifPresentOrElse(text -> byRow(text, direction, extend), () -> fromBlocks(direction, extend));
        } else if ((key == SWT.PAGE_UP || key == SWT.PAGE_DOWN) && held == 0) {
            byPage(direction, extend);
        } else {
            return false;
        }
        viewport.revealSelection();
        return true;
    }

    /** The first (-1) or last (1) position in the row of text that the position lies in. */
    Position rowEdge(Position position, int direction) {
        return position.at(layout(position).rowEdge(position.offset(), direction));
    }

    private FieldLayout layout(Position position) {
        return viewport.frame(position.block()).scene().layout(position.field());
    }

    private void moveTo(Position position, boolean extend) {
        engine.edit(Gesture.CHANGE, transaction -> Navigation.moveTo(transaction, position, extend));
    }

    private void toDocumentEdge(int direction, boolean extend) {
        moveTo(
                direction < 0
                        ? Position.startOf(0)
                        : new Position(engine.document().size() - 1, Integer.MAX_VALUE, 0),
                extend);
    }

    private int goal(Rectangle caret) {
        if (!engine.state().selection().equals(goalFor)) {
            goalX = caret.x;
        }
        return goalX;
    }

    private void byRow(TextSelection text, int direction, boolean extend) {
        Optional<CellSelection> cells = CellSelection.rectangle(engine.probe(), text);
        if (cells.isPresent() && extend) {
            engine.edit(Gesture.CHANGE, transaction -> CellKeys.extend(transaction, direction, 0));
            return;
        }
        Position head = cells.map(selected -> selected.edgeBeyond(text.anchor(), direction))
                .orElse(extend ? text.head() : direction < 0 ? text.from() : text.to());
        int index = head.block();
        Scene scene = viewport.frame(index).scene();
        Rectangle caret = scene.caret(head);
        Rectangle field = scene.bounds(head.field());
        int x = goal(caret);
        int y = direction < 0 ? caret.y - 1 : caret.y + caret.height;
        boolean inField = layout(head).rowEdge(head.offset(), direction)
                != (direction < 0 ? 0 : layout(head).text().length());
        Optional<Position> within = inField
                ? Optional.of(head.at(scene.layout(head.field()).offsetAt(x - field.x, y - field.y)))
                : scene.positionBeyond(index, x, direction < 0 ? field.y : field.y + field.height, direction);
        int next = within.isPresent() ? index : new RowNeighbours(engine, viewport, direction, x).of(index);
        boolean atEdge = head.equals(
                direction < 0 ? Position.startOf(index) : engine.content(index).end(index));
        if (within.isPresent()) {
            moveTo(within.get(), extend);
        } else if (next < 0) {
            if (!atEdge) {
                moveTo(
                        direction < 0
                                ? Position.startOf(index)
                                : engine.content(index).end(index),
                        extend);
            } else if (direction > 0 && !extend) {
                engine.edit(Gesture.INSERT, transaction -> Navigation.addAtEnd(transaction, index));
            }
        } else if (extend && atEdge && text.isCaret()) {
            // From the very edge of a block, Shift selects whole blocks, as it does in Editor.js.
            engine.select(new BlockSelection(index, next));
        } else {
            enter(extend ? Navigation.textFrom(engine.probe(), next, direction).block() : next, direction, extend);
        }
        goalFor = extend && engine.state().text().isEmpty()
                ? null
                : engine.state().selection();
    }

    /**
     * Handles Up and Down while whole blocks are selected: they move the selection. But a caret that only passes a block
     * without text goes on as a caret, and keeps its horizontal place.
     */
    private void fromBlocks(int direction, boolean extend) {
        int from = engine.state().selection().currentBlock();
        boolean passing = engine.state().selection().equals(goalFor)
                && !extend
                && !engine.content(from).hasText();
        int next = passing ? new RowNeighbours(engine, viewport, direction, goalX).of(from) : -1;
        if (next >= 0) {
            enter(next, direction, false);
        } else if (passing || extend) {
            engine.edit(Gesture.INSERT, transaction -> Navigation.stepBlocks(transaction, direction, extend));
        } else {
            engine.edit(Gesture.INSERT, transaction -> Navigation.moveBlockSelection(transaction, direction));
        }
        if (passing) {
            goalFor = engine.state().selection();
        }
    }

    private void enter(int block, int direction, boolean extend) {
        Scene scene = viewport.frame(block).scene();
        moveTo(
                scene.positionBeyond(block, goalX, direction < 0 ? scene.height() : 0, direction)
                        .orElse(Position.startOf(block)),
                extend);
    }

    private void byPage(int direction, boolean extend) {

        viewport.revealSelection();
        BlockFrame from = viewport.frame(engine.state().selection().currentBlock());
        Rectangle caret = engine.state()
                .text()
                .map(text -> from.caretBounds(text.head()))
                .orElse(new Rectangle(0, Math.max(0, from.top()), 0, 2));
        int x = goal(caret);
        int y = caret.y + caret.height / 2;
        if (!viewport.scrollBy(direction * viewport.height() * 9 / 10)) {
            toDocumentEdge(direction, extend);
            return;
        }
        BlockFrame frame = viewport.frameAt(new Point(x, y));
        moveTo(
                frame.scene()
                        .positionAt(frame.index(), x, y - frame.top())
                        .orElseGet(() -> Navigation.textFrom(engine.probe(), frame.index(), direction)),
                extend);
        goalFor = engine.state().selection();
    }
}
