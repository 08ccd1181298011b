package org.blocksmith.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * A program that runs the usual commands on a sample, so that the JVM can archive the classes that they load. It writes its files into
 * the working directory.
 */
public final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "convert sample.md --to json -o base.json",
            "convert sample.json --to html",
            "convert base.json --to html -o base.html",
            "convert base.json sample.json --to markdown --out-dir out",
            "convert base.json --to text",
            "convert base.html --to json --clean -o theirs.json",
            "check base.json sample.json --json",
            "diff base.json sample.json",
            "merge base.json sample.json theirs.json",
            "formats");

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        for (String name : List.of("sample.md", "sample.json")) {
            try (InputStream in = Objects.requireNonNull(Rehearsal.class.getResourceAsStream(name))) {
                Files.copy(in, Path.of(name));
            }
        }
        for (String command : COMMANDS) {
            DirectStart.run(
                    InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, command.split(" "));
        }
        System.exit(0);
    }
}
