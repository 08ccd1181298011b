package org.blocksmith.app.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.blocksmith.workbench.internal.EditorPreload;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench, or hands the files to the one that is already running. */
@NonNullByDefault({})
public final class Application implements IApplication {

    @Override
    public Object start(IApplicationContext context) throws IOException {
        return run(List.of(), () -> {});
    }

    /** Returns the exit code. The housekeeping runs in the background, once the user's folder has been chosen. */
    public static Integer run(List<Path> files, Runnable housekeeping) throws IOException {
        Optional<OpenRequests> inbox = WorkspaceFolder.claim(files);
        if (inbox.isEmpty()) {
            return EXIT_OK;
        }
        Job.createSystem("Tidy the installation", (ICoreRunnable) monitor -> housekeeping.run())
                .schedule();
        EditorPreload.start();
        Display.setAppName("Blocksmith");
        Display display = PlatformUI.createDisplay();
        StartupAdvisor advisor = new StartupAdvisor(files, inbox.get());
        // The Finder hands files over by this event, and the first ones arrive before there is a window.
        display.addListener(SWT.OpenDocument, event -> advisor.openWhenReady(Path.of(event.text)));
        try {
            return PlatformUI.createAndRunWorkbench(display, advisor) == PlatformUI.RETURN_RESTART
                    ? EXIT_RESTART
                    : EXIT_OK;
        } finally {
            display.dispose();
            Platform.getInstanceLocation().release();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
