package org.blocksmith.tools;

import org.blocksmith.model.Mark;
import org.blocksmith.model.json.JsonObject;

/**
 * One character of text that has markup of its own, such as a mention or the marker of a footnote.
 *
 * <p>An atom whose element has {@code data-tune="NAME"} keeps more about itself in its block: it has an entry in the array {@code
 * tunes.NAME}, whose {@code id} is the element's {@code data-id}. The editor gives out those ids, and takes the entry along wherever the
 * atom goes.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param mark the element, with its {@linkplain Mark#content content}
 * @param entry what the block's tune stores for the atom, which is empty for an atom without a tune
 * @since 1.1
 */
public record Atom(Mark mark, JsonObject entry) {
    /** An atom without an entry. */
    public static Atom of(Mark mark) {
        return new Atom(mark, JsonObject.EMPTY);
    }
}
