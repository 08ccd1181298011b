package org.blocksmith.workbench.internal.views;

import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** Gives the platform's Outline view a page for each document editor. */
@NonNullByDefault({})
public final class OutlineAdapter implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        return type.cast(
                adaptable instanceof DocumentEditor part && part.editor() != null ? new OutlinePage(part) : null);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
