package org.blocksmith.assets.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.blocksmith.assets.Uploader;
import org.blocksmith.model.json.JsonObject;

/** Chooses among the registered {@link Uploader} services. It is an OSGi service itself, and safe for any thread. */
public final class Uploaders {
    /** Declarative Services replaces this list whenever an uploader comes or goes. The lowest ranking is first. */
    private volatile List<Uploader> uploaders = List.of();

    /** The uploader with the highest ranking that accepts a tool's configuration. Ours for the folder accepts any. */
    Uploader choose(JsonObject config) {
        List<Uploader> candidates = new ArrayList<>(uploaders);
        Collections.reverse(candidates);
        return candidates.stream()
                .filter(uploader -> uploader.accepts(config))
                .findFirst()
                .orElseThrow();
    }
}
