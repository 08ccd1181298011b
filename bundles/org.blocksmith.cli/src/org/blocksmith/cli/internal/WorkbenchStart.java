package org.blocksmith.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.app.internal.Application;
import org.blocksmith.app.internal.provisioning.UnusedFiles;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.core.runtime.Platform;

/** What {@code blocksmith} does without a command. */
final class WorkbenchStart {
    private WorkbenchStart() {}

    /** Opens the files in the workbench, and returns the exit code when that has ended. */
    static int run(List<Path> files, Optional<Path> config) throws IOException {
        config.ifPresent(file -> System.setProperty(
                Settings.CONFIG_PROPERTY, file.toAbsolutePath().toString()));
        if (Platform.getOS().equals(Platform.OS_LINUX)
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .allMatch(name -> name == null || name.isEmpty())) {
            throw new IOException(Invocation.LABELS.get("display.missing"));
        }
        return Application.run(files, () -> UnusedFiles.tidyAndHold(Installations::running));
    }
}
