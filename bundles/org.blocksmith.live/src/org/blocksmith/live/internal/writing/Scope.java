package org.blocksmith.live.internal.writing;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.blocksmith.live.internal.layout.Pointers;
import org.blocksmith.model.Block;
import org.blocksmith.tools.internal.shared.BlockContent;

/** How much of a block's data a change may have touched. The rest is not looked at, so a key in a long table costs no more than any other. */
record Scope(boolean isWhole, OptionalInt field) {
    static final Scope WHOLE = new Scope(true, OptionalInt.empty());

    /** The scope for two versions of a block of the same type. */
    static Scope of(Block old, BlockContent now) {
        OptionalInt field = now.onlyFieldChangedSince(old);
        return field.isPresent()
                        || old.toJson().get("data").equals(now.block().toJson().get("data"))
                ? new Scope(false, field)
                : WHOLE;
    }

    /** The indexes of the block's fields that lie in it. */
    IntStream fields(BlockContent content) {
        return isWhole ? IntStream.range(0, content.fields().size()) : field.stream();
    }

    /** Whether all that lies at a pointer into the block is written anew. */
    boolean covers(String pointer) {
        return isWhole || !Pointers.isWithin(pointer, "/data");
    }
}
