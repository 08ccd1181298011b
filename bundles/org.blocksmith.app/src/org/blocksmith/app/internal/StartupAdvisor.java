package org.blocksmith.app.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.workbench.internal.DocumentOpener;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets the workbench up, and opens what it was started with. */
@NonNullByDefault({})
final class StartupAdvisor extends WorkbenchAdvisor {
    private static final String WELCOMED = "welcomed";

    private final List<Path> files;
    private final OpenRequests inbox;

    StartupAdvisor(List<Path> files, OpenRequests inbox) {
        this.files = files;
        this.inbox = inbox;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return "org.blocksmith.app.perspective";
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        Themes.follow(workbench);
        MenuBar.dropIcons(workbench.getDisplay());
        // The platform's other preference pages are of no use to writers, so they are removed.
        PreferenceManager pages = workbench.getPreferenceManager();
        Stream.of(pages.getRootSubNodes())
                .filter(node -> !node.getId().matches("org\\.blocksmith.*|.*\\.p2\\..*")
                        && node.getId().startsWith("org.eclipse"))
                .forEach(pages::remove);
        IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
        if (!files.isEmpty()) {
            open(files);
        } else if (!Settings.node().getBoolean(WELCOMED, false)) {
            Settings.node().putBoolean(WELCOMED, true);
            Welcome.open(page);
        } else if (page.getEditorReferences().length == 0) {
            DocumentOpener.createUntitled(page);
        }
        inbox.watch(workbench.getDisplay(), this::open);
    }

    private void open(List<Path> requested) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        window.getShell().setMinimized(false);
        window.getShell().forceActive();
        requested.forEach(file -> DocumentOpener.openOrReport(window.getActivePage(), file, true));
    }
}
