package org.blocksmith.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the product or the library has made of a {@link Corpus}, by the names of the files. New ids and times are blanked. */
record Transcript(Map<String, String> files) {
    /** Runs the commands that {@link LibraryCalls} mirrors. */
    static Transcript ofCommands(Product product, Corpus corpus, Path out) throws Exception {
        Files.createDirectories(out);
        for (String format : LibraryCalls.FORMATS) {
            List<Object> line =
                    new ArrayList<>(List.of("convert", "--to", format, "--out-dir", out, "--config", corpus.config()));
            if (format.equals("json")) {
                line.add("--clean");
            }
            line.addAll(corpus.files());
            Files.writeString(out.resolve(format + ".losses"), product.output(line.toArray()));
        }
        Files.writeString(
                out.resolve("findings"),
                product.output(Stream.concat(Stream.of("check", "--config", corpus.config()), corpus.files().stream())
                                .toArray())
                        .lines()
                        .sorted()
                        .reduce("", (all, line) -> all + line + "\n"));
        return read(out);
    }

    static Transcript read(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.list(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                String text = Files.readString(file)
                        .replaceAll("(\"(id|time)\": ?)(\"[\\w-]{10}\"|\\d{13})", "$1?")
                        .replaceAll("(data-id=\\\\\")[\\w-]{10}", "$1?");
                files.put(file.getFileName().toString(), text);
            }
        }
        return new Transcript(files);
    }

    void assertSameAs(Transcript expected) {
        assertThat(files.keySet()).isEqualTo(expected.files.keySet());
        expected.files.forEach(
                (name, text) -> assertThat(files.get(name)).as(name).isEqualTo(text));
    }
}
