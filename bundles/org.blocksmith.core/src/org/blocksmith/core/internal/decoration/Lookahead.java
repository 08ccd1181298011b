package org.blocksmith.core.internal.decoration;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.tools.internal.shared.BlockContent;

/**
 * Chooses the fields just beyond the screen that the decorators are asked about too. A block then scrolls in with its decorations, and need
 * not be painted a second time.
 */
final class Lookahead {
    /** How many blocks before and after each visible one are asked about. */
    private static final int BLOCKS = 16;

    /** A block with more fields than this, and a longer field, wait until it is known which part of them is seen. */
    private static final int MOST_FIELDS = 40;

    private static final int MOST_CHARACTERS = 1500;

    private final Engine engine;
    private BitSet reach = new BitSet();

    Lookahead(Engine engine) {
        this.engine = engine;
    }

    /** Whether a block that is painted is so close to the end of what was asked about that it is time to ask again. */
    boolean runsOutAt(int index) {
        return !reach.get(Math.max(0, index - BLOCKS / 2)) || !reach.get(index + BLOCKS / 2);
    }

    /** Takes these fields as the visible ones, and returns those around them. After a jump there are none, as another jump may follow. */
    List<DecoratedField> moveTo(List<DecoratedField> visible) {
        boolean isNear = visible.stream().anyMatch(field -> reach.get(field.index()));
        reach = reachOf(visible);
        return isNear ? around(visible) : List.of();
    }

    /** The fields around these visible ones. They have no view yet, so none is known to be in a monospace font. */
    List<DecoratedField> around(List<DecoratedField> visible) {
        BitSet blocks = reachOf(visible);
        visible.forEach(field -> blocks.clear(field.index()));
        return blocks.stream()
                .filter(index -> index < engine.document().size())
                .boxed()
                .flatMap(this::fields)
                .toList();
    }

    private static BitSet reachOf(List<DecoratedField> visible) {
        BitSet blocks = new BitSet();
        visible.forEach(field -> blocks.set(Math.max(0, field.index() - BLOCKS), field.index() + BLOCKS + 1));
        return blocks;
    }

    private Stream<DecoratedField> fields(int index) {
        BlockContent content = engine.content(index);
        int count = content.fields().size();
        return IntStream.range(0, count <= MOST_FIELDS ? count : 0)
                .filter(field -> content.stored(field).length() <= MOST_CHARACTERS)
                .mapToObj(field -> new DecoratedField(
                        content, index, field, false, 0, content.text(field).length()));
    }
}
