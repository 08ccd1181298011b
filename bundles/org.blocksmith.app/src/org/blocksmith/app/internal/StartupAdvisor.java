package org.blocksmith.app.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.app.internal.provisioning.ConfigurationFolder;
import org.blocksmith.model.Labels;
import org.blocksmith.workbench.internal.DocumentOpener;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.preference.IPreferenceNode;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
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
    private static final int ALARM_MILLIS = 50;

    private final List<Path> files;
    private final OpenRequests inbox;
    private boolean started;

    StartupAdvisor(List<Path> files, OpenRequests inbox) {
        this.files = new ArrayList<>(files);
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

    /**
     * The platform sleeps here until another thread wakes it. If that happens just before it falls asleep, it misses the call, and no
     * window ever opens. A timer makes it look again.
     */
    @Override
    public boolean openWindows() {
        Display display = Display.getCurrent();
        Runnable alarm = new Runnable() {
            @Override
            public void run() {
                display.timerExec(ALARM_MILLIS, this);
            }
        };
        alarm.run();
        try {
            return super.openWindows();
        } finally {
            display.timerExec(-1, alarm);
        }
    }

    @Override
    public void postStartup() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        Themes.follow(workbench);
        MenuBar.dropIcons(workbench.getDisplay());
        trimPreferences(workbench.getPreferenceManager());
        IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
        if (!files.isEmpty()) {
            open(files);
        } else if (!Settings.node().getBoolean(WELCOMED, false)) {
            Settings.node().putBoolean(WELCOMED, true);
            Welcome.open(page);
        } else if (page.getEditorReferences().length == 0) {
            DocumentOpener.createUntitled(page);
        }
        started = true;
        inbox.watch(workbench.getDisplay(), this::open);
        workbench
                .getDisplay()
                .asyncExec(() -> showLostFeatures(page.getWorkbenchWindow().getShell()));
    }

    /** Of the platform's preference pages, only those for updates and the network are of use to writers. */
    private static void trimPreferences(PreferenceManager pages) {
        IPreferenceNode network =
                pages.find("org.eclipse.ui.preferencePages.Workbench/org.eclipse.ui.net.NetPreferences");
        Stream.of(pages.getRootSubNodes())
                .filter(node -> !node.getId().matches("org\\.blocksmith.*|.*\\.p2\\..*")
                        && node.getId().startsWith("org.eclipse"))
                .forEach(pages::remove);
        Optional.ofNullable(network).ifPresent(pages::addToRoot);
    }

    private static void showLostFeatures(Shell shell) {
        try {
            ConfigurationFolder.takeNotice()
                    .ifPresent(notice -> MessageDialog.openWarning(
                            shell, Labels.of(StartupAdvisor.class).get("restore.title"), notice));
        } catch (IOException e) {
            ILog.of(StartupAdvisor.class).warn("Cannot read which features were removed", e);
        }
    }

    /** Opens the file now, or with those of the command line if the workbench is still starting. */
    void openWhenReady(Path file) {
        if (started) {
            open(List.of(file));
        } else {
            files.add(file);
        }
    }

    private void open(List<Path> requested) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        window.getShell().setMinimized(false);
        window.getShell().forceActive();
        requested.forEach(file -> DocumentOpener.openOrReport(window.getActivePage(), file, true));
    }
}
