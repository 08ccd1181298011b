package org.blocksmith.bench;

import java.io.File;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;

/** Looks at the folder in which the workbench keeps unsaved work. */
final class RecoveryCopies {
    private RecoveryCopies() {}

    static boolean exist() {
        File folder = Platform.getStateLocation(Platform.getBundle("org.blocksmith.workbench"))
                .append("recovery")
                .toFile();
        return Stream.of(Objects.requireNonNullElse(folder.list(), new String[0]))
                .anyMatch(name -> name.endsWith(".recovery"));
    }
}
