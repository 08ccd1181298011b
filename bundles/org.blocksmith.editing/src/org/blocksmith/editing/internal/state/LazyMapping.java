package org.blocksmith.editing.internal.state;

import java.util.function.Supplier;
import org.blocksmith.editing.internal.mapping.MappingFinder;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.jdt.annotation.Nullable;

/** The mapping between two whole documents. Comparing them takes time, so it is put off until somebody asks. */
final class LazyMapping implements Supplier<Mapping> {
    private final ConfiguredTools tools;
    private final Document before;
    private final Document after;
    private @Nullable Mapping mapping;

    LazyMapping(ConfiguredTools tools, Document before, Document after) {
        this.tools = tools;
        this.before = before;
        this.after = after;
    }

    @Override
    public synchronized Mapping get() {
        Mapping known = mapping;
        if (known == null) {
            known = new MappingFinder(tools, before, after).compared(0, before.size());
            mapping = known;
        }
        return known;
    }
}
