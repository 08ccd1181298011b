package org.blocksmith.core.internal.viewport;

import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.core.internal.text.Typesetter;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockContent;

/** Finds the direction in which a block's text runs. */
public final class BlockDirection {
    /** How many fields are read at most, so that a long table of numbers costs little. */
    private static final int FIELDS_ASKED = 24;

    private BlockDirection() {}

    /** Whether the first letter of the block is of a right-to-left script. The result is empty for code, and without letters. */
    public static Optional<Boolean> isRightToLeft(BlockContent content) {
        return IntStream.range(0, Math.min(FIELDS_ASKED, content.fields().size()))
                .takeWhile(field -> content.fields().get(field).format() != Field.Format.PLAIN)
                .mapToObj(field -> content.text(field).text())
                .filter(text -> Typesetter.isRightToLeft(text, false) == Typesetter.isRightToLeft(text, true))
                .findFirst()
                .map(text -> Typesetter.isRightToLeft(text, false));
    }
}
