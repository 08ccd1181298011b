package org.blocksmith.format.pdf.internal.font;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The fonts in the system's folders, by family. */
final class InstalledFonts {
    /** Names the folders to use instead of the system's, with the separator of a class path between them. */
    private static final String PROPERTY = "blocksmith.pdf.fonts";

    private static final int DEEPEST = 8;

    private final Map<String, List<FontFile>> families = new TreeMap<>();

    InstalledFonts() {
        Set<Path> files = new TreeSet<>();
        folders().forEach(folder -> collect(folder, files));
        for (Path file : files) {
            for (FontFile font : FontFile.in(file)) {
                families.computeIfAbsent(font.family(), family -> new ArrayList<>())
                        .add(font);
            }
        }
    }

    private static Stream<Path> folders() {
        String chosen = System.getProperty(PROPERTY, "");
        if (!chosen.isEmpty()) {
            return Stream.of(chosen.split(File.pathSeparator)).map(Path::of);
        }
        String home = System.getProperty("user.home", "");
        String system = System.getProperty("os.name", "");
        if (system.startsWith("Windows")) {
            return Stream.of(
                    Path.of(variable("WINDIR", "C:\\Windows"), "Fonts"),
                    Path.of(variable("LOCALAPPDATA", home), "Microsoft", "Windows", "Fonts"));
        }
        if (system.startsWith("Mac")) {
            return Stream.of("/System/Library/Fonts", "/Library/Fonts", home + "/Library/Fonts")
                    .map(Path::of);
        }
        String shared =
                variable("XDG_DATA_HOME", home + "/.local/share") + ":" + variable("XDG_DATA_DIRS", "/usr/share");
        return Stream.concat(
                        Stream.of((shared + ":/usr/share:/usr/local/share").split(":"))
                                .filter(folder -> folder.startsWith("/"))
                                .map(folder -> Path.of(folder, "fonts")),
                        Stream.of(Path.of(home, ".fonts")))
                .distinct();
    }

    private static String variable(String name, String otherwise) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? otherwise : value;
    }

    /** Adds the font files under the folder, and passes over what cannot be read. */
    @NonNullByDefault({})
    private static void collect(Path folder, Set<Path> files) {
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, new SimpleFileVisitor<Path>() {
                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile()
                            && file.toString().toLowerCase(Locale.ROOT).matches(".*\\.[ot]t[fc]")) {
                        files.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException unreadable) {
            // The fonts that were found until then still serve, and characters without one are reported.
        }
    }

    /** The names of all families, in lower case and alphabetical order. */
    Set<String> families() {
        return families.keySet();
    }

    /** The members of the family, beginning with the one nearest to the wanted style. */
    Stream<FontFile> members(String family, boolean bold, boolean italic) {
        return Optional.ofNullable(families.get(family)).stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(font -> font.distance(bold, italic)));
    }
}
