package org.blocksmith.app.internal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.blocksmith.model.Labels;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.util.Util;
import org.eclipse.osgi.service.datalocation.Location;

/** The folder with the user's preferences, window layout and recovery files. One workbench uses it at a time. */
final class WorkspaceFolder {
    private static final int FOLDERS = 20;

    private WorkspaceFolder() {}

    private static Path root() {
        String chosen = System.getenv("BLOCKSMITH_HOME");
        if (chosen != null && !chosen.isEmpty()) {
            return Path.of(chosen).toAbsolutePath();
        }
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        if (Util.isMac()) {
            return Path.of(home, "Library", "Application Support", "Blocksmith");
        }
        String data = System.getenv(Util.isWindows() ? "APPDATA" : "XDG_DATA_HOME");
        return (data == null || data.isEmpty() ? Path.of(home, ".local", "share") : Path.of(data))
                .resolve("blocksmith");
    }

    /**
     * Locks the folder for this process. If a workbench on the same display has it, that one is given the files, and
     * the result is empty. A workbench on another display cannot show the files to this user, so then a further folder
     * is used.
     */
    static Optional<OpenRequests> claim(List<Path> files) throws IOException {
        Location location = Platform.getInstanceLocation();
        if (location.isSet()) {
            Path given = new File(location.getURL().getPath()).toPath();
            if (!location.lock() && new OpenRequests(given).deliver(files)) {
                return Optional.empty();
            }
            return Optional.of(new OpenRequests(given).open());
        }
        for (int number = 1; number <= FOLDERS; number++) {
            Path folder = Files.createDirectories(root().resolve(number == 1 ? "workspace" : "workspace-" + number));
            // The platform reads this URL without decoding it.
            if (location.set(new URL("file", "", folder.toUri().getPath()), true)) {
                return Optional.of(new OpenRequests(folder).open());
            }
            if (new OpenRequests(folder).deliver(files)) {
                return Optional.empty();
            }
        }
        throw new IOException(Labels.of(WorkspaceFolder.class).get("home.busy", root()));
    }
}
