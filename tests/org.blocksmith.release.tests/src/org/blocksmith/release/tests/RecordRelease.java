package org.blocksmith.release.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes down what a release promises, for {@link CompatibilityTest} to hold later builds to. */
public final class RecordRelease {
    private RecordRelease() {}

    /**
     * Reads the site that the property {@code release.site} names, and writes into the folder {@code release.folder}.
     */
    public static void main(String[] arguments) throws IOException {
        Site site = new Site(Path.of(System.getProperty("release.site")));
        Path folder = Files.createDirectories(Path.of(System.getProperty("release.folder")));
        Site.writeJar(site.apiClasses(), folder.resolve("api.jar"));
        Files.writeString(folder.resolve("names.txt"), String.join("\n", PublicNames.of(site)) + "\n");
    }
}
