package org.blocksmith.app.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;

/** The window's layout, which shows the editor alone. Views open beside it when the user asks for them. */
public final class Perspective implements IPerspectiveFactory {

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        layout.createPlaceholderFolder("left", IPageLayout.LEFT, 0.22f, layout.getEditorArea())
                .addPlaceholder(IPageLayout.ID_OUTLINE);
        layout.createPlaceholderFolder("right", IPageLayout.RIGHT, 0.66f, layout.getEditorArea())
                .addPlaceholder("org.blocksmith.workbench.json");
        IPlaceholderFolderLayout bottom =
                layout.createPlaceholderFolder("bottom", IPageLayout.BOTTOM, 0.75f, layout.getEditorArea());
        bottom.addPlaceholder("org.blocksmith.workbench.problems");
        bottom.addPlaceholder("org.blocksmith.workbench.comments");
    }
}
