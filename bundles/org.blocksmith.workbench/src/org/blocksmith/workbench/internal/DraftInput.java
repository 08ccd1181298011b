package org.blocksmith.workbench.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPersistableElement;

/** A document that has no file yet. */
@NonNullByDefault({})
public final class DraftInput extends PreloadedInput {
    private final String title;

    public DraftInput(String title) {
        this.title = title;
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public String getName() {
        return title;
    }

    @Override
    public String getToolTipText() {
        return title;
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }
}
