package org.blocksmith.core.internal.input;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.blocksmith.core.internal.viewport.SlotPlace;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.tools.internal.shared.BlockTree;

/** Finds the block that Up and Down lead to. Among columns that is not the next in reading order, but the next on the page. */
final class RowNeighbours {
    private final BlockTree tree;
    private final Engine engine;
    private final Viewport viewport;
    private final int direction;
    private final int x;

    /** Looks upwards (-1) or downwards (1), for a caret that aims for a horizontal place. */
    RowNeighbours(Engine engine, Viewport viewport, int direction, int x) {
        this.engine = engine;
        this.viewport = viewport;
        this.direction = direction;
        this.x = x;
        tree = engine.tree();
    }

    /** The block above or below the text of this one, or -1 at the document's edge. */
    int of(int index) {
        return direction > 0 && engine.visibility().isOpen(index)
                ? intoSlot(index, place -> true).orElse(-1)
                : beyond(index);
    }

    private int beyond(int index) {
        int sibling = tree.sibling(index, direction);
        int parent = tree.parent(index);
        if (sibling >= 0 || parent == BlockTree.TOP) {
            return sibling >= 0 ? into(sibling) : -1;
        }
        SlotPlace own =
                viewport.frame(parent).scene().slots().get(tree.slots(parent).indexOf(tree.slotOf(index)));
        return intoSlot(parent, place -> Integer.signum(place.y() - own.y()) == direction)
                .orElseGet(() -> direction < 0 && engine.content(parent).hasText() ? parent : beyond(parent));
    }

    private int into(int index) {
        return !engine.visibility().isOpen(index)
                        || direction > 0 && engine.content(index).hasText()
                ? index
                : intoSlot(index, place -> true).orElse(index);
    }

    /** Enters the nearest of a container's slots that may be chosen. */
    private Optional<Integer> intoSlot(int head, Predicate<SlotPlace> allowed) {
        List<SlotPlace> places = viewport.frame(head).scene().slots();
        return IntStream.range(0, places.size())
                .boxed()
                .filter(number -> allowed.test(places.get(number)))
                .min(Comparator.comparingInt((Integer number) ->
                                direction * places.get(number).y())
                        .thenComparingInt(number -> places.get(number).distance(x)))
                .map(tree.slots(head)::get)
                .map(slot -> into(direction > 0 ? slot + 1 : tree.lastChild(slot)));
    }
}
