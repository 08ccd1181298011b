package org.blocksmith.editing.internal;

import java.util.function.Supplier;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.sanitize.internal.CleanedBlocks;
import org.blocksmith.tools.api.Saved;
import org.blocksmith.tools.internal.shared.BlockTree;

/**
 * Makes an editor's clean saves. It remembers what the last one made of each block, and cleans only what has changed.
 */
final class CleanSaver {
    private final Engine engine;
    private CleanedBlocks cleaned = new CleanedBlocks();

    CleanSaver(Engine engine) {
        this.engine = engine;
        engine.changes().listenFirst(change -> {
            if (change.cause() == StateChange.Cause.RENDER || change.cause() == StateChange.Cause.SETUP) {
                cleaned = new CleanedBlocks();
            }
        });
    }

    /** Takes the present state. The cleaning is done when the result is asked for, on any thread. */
    Supplier<Saved> saveLater() {
        BlockTree tree =
                engine.document().size() > 1 ? engine.tree() : BlockTree.unfold(engine.stored(), engine.tools());
        CleanedBlocks known = cleaned;
        return () -> engine.cleaner().save(tree, known);
    }
}
