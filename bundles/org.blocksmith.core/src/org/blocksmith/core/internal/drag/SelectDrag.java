package org.blocksmith.core.internal.drag;

import java.util.Optional;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.commands.Navigation;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.eclipse.swt.graphics.Point;

/** Selects text: by characters, by words after a double click, by fields after a triple click. */
public final class SelectDrag implements Drag {
    private final Engine engine;
    private final Viewport viewport;
    private final int clicks;
    private Selection origin;

    public SelectDrag(
            Engine engine, Viewport viewport, int block, Optional<Position> position, int clicks, boolean extend) {
        this.engine = engine;
        this.viewport = viewport;
        this.clicks = clicks;
        Selection present = engine.state().selection();
        if (extend) {
            origin = present instanceof TextSelection text ? TextSelection.caret(text.anchor()) : present;
        } else {
            origin = position.<Selection>map(this::unitAt).orElse(BlockSelection.of(block));
        }
    }

    private TextSelection unitAt(Position position) {
        String text = engine.content(position.block()).text(position.field()).text();
        if (clicks == 1) {
            return TextSelection.caret(position);
        }
        int lineEnd = text.indexOf('\n', position.offset());
        int[] range = clicks == 2
                ? TextUnit.wordAt(text, position.offset())
                : new int[] {text.lastIndexOf('\n', position.offset() - 1) + 1, lineEnd < 0 ? text.length() : lineEnd};
        return new TextSelection(position.at(range[0]), position.at(range[1]));
    }

    @Override
    public boolean follow(Displacement moves) {
        origin = moves.selection(origin);
        return true;
    }

    @Override
    public boolean aims() {
        return false;
    }

    @Override
    public void move(Point point) {
        BlockFrame frame = viewport.frameAt(point);
        if (origin instanceof TextSelection start) {
            int direction = frame.index() < start.firstBlock() ? -1 : 1;
            Optional<Position> under = frame.scene().positionAt(frame.index(), point.x, point.y - frame.top());
            if ((under.isPresent() || frame.isContainer()) && point.y > frame.top() + frame.height()) {
                int last = engine.visibility().next(engine.tree().after(frame.index()), -1);
                under = Optional.of(engine.content(last).end(last))
                        .filter(end -> engine.content(last).hasText());
            }
            TextSelection unit = under.map(this::unitAt)
                    .orElseGet(
                            () -> TextSelection.caret(Navigation.textFrom(engine.probe(), frame.index(), direction)));
            engine.select(
                    unit.from().compareTo(start.from()) < 0
                            ? new TextSelection(start.to(), unit.from())
                            : new TextSelection(start.from(), unit.to()));
        } else if (origin instanceof BlockSelection blocks) {
            engine.select(new BlockSelection(blocks.anchor(), frame.index()));
        }
    }
}
