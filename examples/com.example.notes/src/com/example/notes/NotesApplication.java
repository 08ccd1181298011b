package com.example.notes;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.WorkbenchAdvisor;

/** The smallest RCP application that shows the view. It knows nothing of Blocksmith. */
public final class NotesApplication implements IApplication, IPerspectiveFactory {

    @Override
    public Object start(IApplicationContext context) {
        Display display = PlatformUI.createDisplay();
        PlatformUI.createAndRunWorkbench(display, new WorkbenchAdvisor() {
            @Override
            public String getInitialWindowPerspectiveId() {
                return "com.example.notes.perspective";
            }
        });
        display.dispose();
        return EXIT_OK;
    }

    @Override
    public void stop() {
        Display.getDefault().syncExec(PlatformUI.getWorkbench()::close);
    }

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.addView("com.example.notes.view", IPageLayout.LEFT, 1, layout.getEditorArea());
    }
}
