package org.blocksmith.cli.internal.direct;

import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;

/**
 * The state of an installation at the time when it was prepared.
 *
 * @param disabled the keys of the tools that were switched off
 * @param java the folder of the Java runtime
 * @param files for the path of each file whose change would matter, its size and time
 */
public record Snapshot(String version, Set<String> disabled, String home, String java, JsonObject files) {
    /** Notes the files as they are now. One that is absent must stay so. */
    static Snapshot take(String version, Set<String> disabled, Path home, List<Path> watched) {
        JsonObject files = JsonObject.EMPTY;
        for (Path file : watched) {
            files = files.with(file.toString(), stamp(file.toString()));
        }
        return new Snapshot(version, disabled, home.toString(), runningJava(), files);
    }

    private static String stamp(String path) {
        File file = new File(path);
        return file.length() + "@" + file.lastModified();
    }

    private static String runningJava() {
        return System.getProperty("java.home") + " " + System.getProperty("java.vm.version");
    }

    /** Whether the installation is still as it was. */
    public boolean isCurrent() {
        for (String path : files.keys()) {
            if (!stamp(path).equals(files.text(path))) {
                return false;
            }
        }
        return java.equals(runningJava());
    }

    static Snapshot fromJson(JsonObject json) {
        Set<String> disabled = new HashSet<>();
        for (Json key : json.array("disabled")) {
            disabled.add(key.asText());
        }
        return new Snapshot(json.text("version"), disabled, json.text("home"), json.text("java"), json.object("files"));
    }

    JsonObject toJson() {
        return JsonObject.of("version", version)
                .with(
                        "disabled",
                        JsonArray.of(disabled.stream().map(JsonString::new).toList()))
                .with("home", home)
                .with("java", java)
                .with("files", files);
    }
}
