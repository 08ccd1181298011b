package org.blocksmith.library.internal.packing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The program that {@code releng/build-library} runs. Its arguments are the jar to write, its version, and the bundles. */
public final class PackLibrary {
    private PackLibrary() {}

    public static void main(String[] arguments) throws IOException {
        String manifest = """
                Manifest-Version: 1.0
                Automatic-Module-Name: org.blocksmith.library
                Implementation-Title: Blocksmith
                Implementation-Version: %s
                """.formatted(arguments[1]);
        try (PackedJar jar = new PackedJar(Path.of(arguments[0]), manifest, true)) {
            for (String location : List.of(arguments).subList(2, arguments.length)) {
                try (BundleArchive bundle = new BundleArchive(Path.of(location))) {
                    jar.addShipped(bundle);
                }
            }
        }
    }
}
