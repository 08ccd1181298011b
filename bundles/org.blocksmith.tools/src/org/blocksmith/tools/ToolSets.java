package org.blocksmith.tools;

import java.util.Set;
import org.blocksmith.model.internal.PlainBundle;
import org.blocksmith.tools.internal.ClassPathTools;
import org.blocksmith.tools.internal.declarations.ClassPathDeclarations;
import org.blocksmith.tools.internal.shared.InstalledTools;
import org.blocksmith.tools.internal.shared.RequiredService;

/** Finds the installed tools for {@link ToolSet#open}. */
final class ToolSets {
    private static final RequiredService<InstalledTools> INSTALLED =
            new RequiredService<>(ToolSets.class, InstalledTools.class);

    private ToolSets() {}

    static ToolSet open(EditorConfig config) {
        InstalledTools installed = PlainBundle.isPlain(ToolSets.class)
                ? new ClassPathTools(ClassPathDeclarations.search(), Set.of())
                : INSTALLED.get();
        return installed.open(config);
    }
}
