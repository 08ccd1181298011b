package org.blocksmith.tools;

import org.blocksmith.tools.internal.shared.InstalledTools;
import org.blocksmith.tools.internal.shared.RequiredService;

/** Finds the installed tools for {@link ToolSet#open}. */
final class ToolSets {
    private static final RequiredService<InstalledTools> INSTALLED =
            new RequiredService<>(ToolSets.class, InstalledTools.class);

    private ToolSets() {}

    static ToolSet open(EditorConfig config) {
        return INSTALLED.get().configure(config, Long.MAX_VALUE);
    }
}
