package org.blocksmith.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/**
 * Runs the measurements that the system properties {@code bench.*} ask for, prints them as JSON, and ends the process.
 */
public final class Benchmark implements IStartup {

    @Override
    public void earlyStartup() {
        new Thread(
                        () -> {
                            try {
                                System.out.println("RESULT " + measure().toJson());
                                System.exit(0);
                            } catch (Exception | Error e) {
                                System.err.println(e + " " + e.getCause() + " " + Arrays.toString(e.getStackTrace()));
                                System.exit(1);
                            }
                        },
                        "Benchmark")
                .start();
    }

    private static JsonObject measure() throws Exception {
        String startup = System.getProperty("bench.startup");
        String live = System.getProperty("bench.live");
        if (startup != null) {
            return startup(startup.equals("document"));
        } else if (live != null) {
            return live.equals("keys") ? new LiveKeys().run() : EnteringTimes.run(live.equals("share"));
        }
        return new Measurements().run();
    }

    /**
     * From the start of the JVM until the window is idle; with a document, until its page has blocks and the keyboard.
     */
    private static JsonObject startup(boolean document) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        while (!display.syncCall(() -> document
                ? display.getFocusControl() instanceof Page page
                        && !page.viewport().shown().isEmpty()
                : display.getActiveShell() != null)) {
            LockSupport.parkNanos(2_000_000);
        }
        display.syncExec(display::getCursorLocation);
        return JsonObject.EMPTY.with(
                "startup", ManagementFactory.getRuntimeMXBean().getUptime());
    }
}
