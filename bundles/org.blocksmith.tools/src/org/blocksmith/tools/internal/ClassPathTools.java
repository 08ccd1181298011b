package org.blocksmith.tools.internal;

import java.util.Set;
import org.blocksmith.tools.Tool;
import org.blocksmith.tools.internal.declarations.Declarations;
import org.blocksmith.tools.internal.shared.ExtensionKind;

/** The tools on a plain class path, where none comes or goes. */
public final class ClassPathTools extends ToolRegistry {
    private volatile Set<String> disabled;

    /** @param disabled the keys of the tools that are switched off */
    public ClassPathTools(Declarations declarations, Set<String> disabled) {
        this.disabled = Set.copyOf(disabled);
        for (ExtensionKind kind : ExtensionKind.values()) {
            add(kind, kind, declarations.of(kind.pointId()));
        }
    }

    /** There is no UI thread to keep free, so the thread that first needs a tool prepares it. */
    @Override
    void prepare(String name, Tool tool, Runnable work) {
        work.run();
    }

    @Override
    public Set<String> disabled() {
        return disabled;
    }

    /** There are no preferences, so the choice lasts only as long as this object. */
    @Override
    public void setDisabled(Set<String> keys) {
        disabled = Set.copyOf(keys);
        listeners().forEach(Runnable::run);
    }
}
