package org.blocksmith.product.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Fixtures;

/**
 * An unpacked Linux archive, with a folder of its own for all that it writes.
 *
 * @param prefix the words before the launcher in each command, which are those that {@code env} takes
 */
record Product(Path folder, Path home, List<Object> prefix) {
    static final Path ARCHIVES = Fixtures.root().resolve("releng/org.blocksmith.product/target/products");
    static final Path SITE = Fixtures.root().resolve("releng/org.blocksmith.site/target/repository");

    /** The site of the example tool, as it was built against release 1.0, and its feature. */
    static final Path TOOL_SITE = Fixtures.release("1.0.0").resolve("example-site.zip");

    static final String TOOL = "com.example.requirements.feature";

    /** A document that needs that tool. */
    static final String DOCUMENT = """
            {"blocks": [{"type": "requirement", "data": {"id": "REQ-1", "priority": "must", "text": "stops"}, "tunes": {"draft": true}}]}""";

    /** Unpacks the archive of this build. */
    static Product unpack(Path folder) throws Exception {
        return unpack(ARCHIVES.resolve("blocksmith-linux.gtk.x86_64.tar.gz"), folder);
    }

    static Product unpack(Path archive, Path folder) throws Exception {
        Programs.run(0, Files.createDirectories(folder), "tar", "-xzf", archive);
        return new Product(folder, folder.resolve("blocksmith"), List.of());
    }

    Product with(Object... words) {
        return new Product(
                folder, home, Stream.concat(prefix.stream(), Stream.of(words)).toList());
    }

    Path launcher() {
        return home.resolve("blocksmith");
    }

    private Object[] command(List<Object> start, Object... arguments) {
        return Stream.of(start, prefix, List.of(launcher()), List.of(arguments))
                .flatMap(List::stream)
                .toArray();
    }

    /** Runs a command without a display, and returns what it printed. */
    String run(int code, Object... arguments) throws Exception {
        return Programs.run(code, folder, command(List.of("env", "-u", "DISPLAY"), arguments));
    }

    /** The same for a command whose exit code is 0 or 1. */
    String output(Object... arguments) throws Exception {
        return Programs.run(List.of(0, 1), folder, command(List.of("env", "-u", "DISPLAY"), arguments));
    }

    Process start(Object... arguments) throws IOException {
        return Programs.start(folder, command(List.of("env"), arguments));
    }

    /** The names in the folders of bundles and features. */
    List<String> files() {
        return Stream.of("plugins", "features")
                .flatMap(name -> Stream.of(home.resolve(name).toFile().list()))
                .toList();
    }

    /** Opens a file named doc.json in the workbench, types at its start, and saves. */
    void typeAndSave(Path document, String text) throws Exception {
        Process workbench = start(document);
        try {
            Programs.activate(folder, "^doc.json - Blocksmith");
            Programs.run(0, folder, "xdotool", "type", text);
            Programs.activate(folder, "^\\*doc.json");
            Programs.run(0, folder, "xdotool", "key", "ctrl+s");
            Programs.await("the save", () -> Files.readString(document).contains(text));
        } finally {
            Programs.kill(workbench);
        }
    }
}
