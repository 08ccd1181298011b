package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.model.internal.AtomicFile;

/**
 * A copy of the text that a long document was read from, beside its recovery file. It is written once, and the recovery file then
 * holds only the edits. Use it from one thread at a time.
 */
final class RecoveryBase {
    /** A shorter document is written whole each time. */
    private static final int LEAST_BYTES = 2 << 20;

    private static final String SUFFIX = ".base";

    private final String id;
    private byte[] copied = new byte[0];
    private int number;

    RecoveryBase(String id) {
        this.id = id;
    }

    private String name() {
        return id + "." + number + SUFFIX;
    }

    /**
     * The name of a file that holds the text, unless that is short. Another text gets another name, since the recovery file on disk
     * needs the old one until it is replaced.
     */
    Optional<String> holding(byte[] source) throws IOException {
        if (source.length < LEAST_BYTES) {
            return Optional.empty();
        }
        if (source != copied || Files.notExists(RecoveryFile.folder().resolve(name()))) {
            number++;
            Files.createDirectories(RecoveryFile.folder());
            AtomicFile.write(RecoveryFile.folder().resolve(name()), source);
            copied = source;
        }
        return Optional.of(name());
    }

    /** Removes this editor's copies, except for the one that its recovery file names. */
    void keepOnly(Optional<String> needed) {
        copied = needed.isPresent() ? copied : new byte[0];
        all().stream()
                .filter(path -> owner(path).equals(id)
                        && !needed.equals(Optional.of(path.getFileName().toString())))
                .forEach(path -> path.toFile().delete());
    }

    /** Removes the copies that a crash has left without a recovery file. */
    static void removeUnused() {
        all().stream()
                .filter(path ->
                        !RecoveryFile.IN_USE.contains(owner(path)) && Files.notExists(RecoveryFile.path(owner(path))))
                .forEach(path -> path.toFile().delete());
    }

    private static String owner(Path copy) {
        String name = copy.getFileName().toString();
        return name.substring(0, name.indexOf('.'));
    }

    private static List<Path> all() {
        return Stream.of(Objects.requireNonNullElse(
                        RecoveryFile.folder().toFile().list(), new String[0]))
                .filter(name -> name.endsWith(SUFFIX))
                .map(RecoveryFile.folder()::resolve)
                .toList();
    }
}
