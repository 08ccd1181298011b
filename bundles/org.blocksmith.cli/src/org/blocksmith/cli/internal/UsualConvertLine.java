package org.blocksmith.cli.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the usual spellings of a {@code convert} line without picocli, which needs more time to start than a small document needs to be
 * converted. It accepts nothing that {@link Convert} would read differently. All other lines, and all mistakes, are left to picocli.
 *
 * @param config the file that {@code --config} names
 */
public record UsualConvertLine(ConvertOptions options, Optional<Path> config) {
    private static final Set<String> FLAGS = Set.of("--strict", "--clean", "--remove-comments");
    private static final Set<String> WITH_VALUE = Set.of("--to", "--from", "-o", "--out-dir", "--config");

    /** The line, if it is a usual one. */
    public static Optional<UsualConvertLine> read(List<String> arguments) {
        Iterator<String> words = arguments.iterator();
        if (!words.hasNext() || !words.next().equals("convert")) {
            return Optional.empty();
        }
        List<String> inputs = new ArrayList<>();
        Map<String, String> given = new HashMap<>();
        while (words.hasNext()) {
            String word = words.next();
            if (isValue(word)) {
                inputs.add(word);
            } else if (given.containsKey(word)) {
                return Optional.empty();
            } else if (FLAGS.contains(word)) {
                given.put(word, "");
            } else {
                String value = WITH_VALUE.contains(word) && words.hasNext() ? words.next() : "";
                if (!isValue(value)) {
                    return Optional.empty();
                }
                given.put(word, value);
            }
        }
        try {
            return inputs.isEmpty() || !given.containsKey("--to") ? Optional.empty() : Optional.of(of(inputs, given));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Picocli has rules of its own for quotation marks, for variables, and for the words that can be a flag's value. */
    private static boolean isValue(String word) {
        return word.equals("-")
                || !word.isEmpty()
                        && !word.startsWith("-")
                        && !word.contains("\"")
                        && !word.contains("${")
                        && !word.equalsIgnoreCase("true")
                        && !word.equalsIgnoreCase("false");
    }

    private static UsualConvertLine of(List<String> inputs, Map<String, String> given) {
        return new UsualConvertLine(
                new ConvertOptions(
                        inputs,
                        given.getOrDefault("--to", ""),
                        Optional.ofNullable(given.get("--from")),
                        Map.of(),
                        given.containsKey("--strict"),
                        given.containsKey("--clean"),
                        given.containsKey("--remove-comments"),
                        path(given, "-o"),
                        path(given, "--out-dir")),
                path(given, "--config"));
    }

    private static Optional<Path> path(Map<String, String> given, String option) {
        String value = given.get(option);
        return value == null ? Optional.empty() : Optional.of(Path.of(value));
    }
}
