package org.blocksmith.app.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets the window up without a tool bar, and keeps the active document's name in its title. */
@NonNullByDefault({})
final class WindowAdvisor extends WorkbenchWindowAdvisor implements IPartListener2 {
    private static final String PRODUCT = "Blocksmith";

    private final IPropertyListener retitle = (source, property) -> retitle();

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(1120, screen.width), Math.min(900, screen.height)));
        window.setTitle(PRODUCT);
        window.setShowCoolBar(false);
        window.setShowStatusLine(true);

        window.getWindow().getPartService().addPartListener(this);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new MenuBar(configurer);
    }

    private void retitle() {
        IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
        IEditorPart editor = page == null ? null : page.getActiveEditor();
        getWindowConfigurer()
                .setTitle(
                        editor == null ? PRODUCT : (editor.isDirty() ? "*" : "") + editor.getTitle() + " - " + PRODUCT);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        part.addPropertyListener(retitle);
        retitle();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        retitle();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        part.removePropertyListener(retitle);
        Display.getCurrent().asyncExec(() -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
                retitle();
            }
        });
    }
}
