package org.blocksmith.editing.internal.state;

import java.util.function.Supplier;
import org.blocksmith.model.Mapping;
import org.eclipse.jdt.annotation.Nullable;

/** A mapping that takes time to find. That is put off until somebody asks, and then done once. */
public final class LazyMapping implements Supplier<Mapping> {
    private final Supplier<Mapping> finder;
    private @Nullable Mapping mapping;

    public LazyMapping(Supplier<Mapping> finder) {
        this.finder = finder;
    }

    @Override
    public synchronized Mapping get() {
        Mapping known = mapping;
        if (known == null) {
            known = finder.get();
            mapping = known;
        }
        return known;
    }
}
