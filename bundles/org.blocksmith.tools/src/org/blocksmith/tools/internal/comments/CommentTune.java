package org.blocksmith.tools.internal.comments;

import java.util.List;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;

/** Reads and writes the tune in which a block keeps its comments. Editor.js does not know the tune, and so keeps it when it saves. */
public final class CommentTune {
    /** The key in a block's tunes. */
    public static final String NAME = "reviewComments";

    private static final String THREADS = "threads";

    private CommentTune() {}

    public static boolean isIn(Block block) {
        return block.tunes().has(NAME);
    }

    /** The block's entries, in the order of the file. */
    public static List<CommentThread> read(Block block) {
        return block.tunes().object(NAME).array(THREADS).items().stream()
                .filter(JsonObject.class::isInstance)
                .map(stored -> new CommentThread(stored.asObject()))
                .toList();
    }

    /** The block with these entries, or without the tune if there are none. It is the same block if nothing changes. */
    public static Block write(Block block, List<CommentThread> threads) {
        if (threads.isEmpty()) {
            return isIn(block) ? block.withTunes(block.tunes().without(NAME)) : block;
        }
        JsonArray stored =
                JsonArray.of(threads.stream().map(CommentThread::json).toList());
        JsonObject tune = block.tunes().object(NAME);
        return stored.equals(tune.get(THREADS))
                ? block
                : block.withTunes(block.tunes().with(NAME, tune.with(THREADS, stored)));
    }
}
