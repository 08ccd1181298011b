package org.blocksmith.cli.internal.direct;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.blocksmith.model.json.Json;

/** The folder in the user's cache from which the commands of one installation start. The launch script names it, and knows two of its files. */
public record DirectFolder(Path path) {
    /** The system property with the folder's path. */
    public static final String PROPERTY = "blocksmith.direct";

    /** The options for the JVM. The file is written last, so that the script finds either a whole folder or none. */
    Path options() {
        return path.resolve("options");
    }

    /** The installation's bundles and their small libraries, packed into one jar. */
    Path jar() {
        return path.resolve("commands.jar");
    }

    Path classArchive() {
        return path.resolve("classes.jsa");
    }

    Path loggingProperties() {
        return path.resolve("logging.properties");
    }

    /** Says why the installation cannot do without Equinox, if that is so. */
    Path refusal() {
        return path.resolve("needs-equinox.txt");
    }

    Path snapshotFile() {
        return path.resolve("snapshot.json");
    }

    /** The installation as it was prepared. A folder whose snapshot cannot be read counts as not prepared. */
    public Optional<Snapshot> snapshot() {
        try (InputStream in = new FileInputStream(snapshotFile().toFile())) {
            return Optional.of(Snapshot.fromJson(Json.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .asObject()));
        } catch (IOException unprepared) {
            return Optional.empty();
        }
    }
}
