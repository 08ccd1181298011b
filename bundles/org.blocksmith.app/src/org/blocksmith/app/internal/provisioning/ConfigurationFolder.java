package org.blocksmith.app.internal.provisioning;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;

/** The folder in which the platform keeps this user's list of bundles. Every start asks it, so it loads nothing of p2. */
@NonNullByDefault({})
public final class ConfigurationFolder {
    static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    private static final String NOTICE = "lost-features.txt";

    private ConfigurationFolder() {}

    static Path path() {
        return folderOf(Platform.getConfigurationLocation());
    }

    /** The platform writes these addresses without escaping them. */
    static Path folderOf(Location location) {
        return new File(location.getURL().getPath()).toPath();
    }

    /** Whether the platform has started without this user's additions, because the installation has changed. */
    public static boolean wasIgnored() {
        return Boolean.getBoolean("eclipse.ignoreUserConfiguration");
    }

    /** Keeps a message for the next workbench that starts. */
    static void leaveNotice(List<String> lines) throws IOException {
        Files.write(path().resolve(NOTICE), lines);
    }

    /** The message that was left, which is handed out only once. */
    public static Optional<String> takeNotice() throws IOException {
        Path file = path().resolve(NOTICE);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        String notice = Files.readString(file).strip();
        Files.delete(file);
        return Optional.of(notice);
    }
}
