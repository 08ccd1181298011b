package org.blocksmith.tools.api;

import java.util.Optional;
import org.blocksmith.model.Position;

/**
 * Places the caret. Each move reports whether there was such a block; one without text is selected instead.
 *
 * <p>Use it on the editor's thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.0
 */
public interface Caret {

    /** The ends of a block's text. */
    enum Edge {
        START,
        END
    }

    /** The head of the text selection; empty while whole blocks are selected. */
    Optional<Position> position();

    /** Puts the caret at the position. A field or offset past the end means the end. */
    boolean moveTo(Position position);

    /** Puts the caret at the start of the block's first field, or at the end of its last. */
    boolean toBlock(int index, Edge edge);

    boolean toFirstBlock(Edge edge);

    boolean toLastBlock(Edge edge);

    boolean toPreviousBlock(Edge edge);

    boolean toNextBlock(Edge edge);

    /** Gives the editor the keyboard. */
    void focus();
}
