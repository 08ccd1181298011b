package org.blocksmith.editing.internal;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Block;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.api.Saved;
import org.blocksmith.tools.internal.shared.BlockTree;

/**
 * Makes an editor's clean saves. It remembers what the last one made of each block, and cleans only what has changed.
 */
final class CleanSaver {
    private final Engine engine;
    private Map<Block, Optional<Block>> cleaned = new IdentityHashMap<>();

    CleanSaver(Engine engine) {
        this.engine = engine;
        engine.changes().listenFirst(change -> {
            if (change.cause() == StateChange.Cause.RENDER || change.cause() == StateChange.Cause.SETUP) {
                cleaned = new IdentityHashMap<>();
            }
        });
    }

    /** Takes the present state. The cleaning is done when the result is asked for, on any thread. */
    Supplier<Saved> saveLater() {
        BlockTree tree =
                engine.document().size() > 1 ? engine.tree() : BlockTree.unfold(engine.stored(), engine.tools());
        Map<Block, Optional<Block>> known = cleaned;
        BlockCleaner cleaner = engine.cleaner();
        return () -> {
            synchronized (known) {
                return cleaner.save(tree, known);
            }
        };
    }
}
