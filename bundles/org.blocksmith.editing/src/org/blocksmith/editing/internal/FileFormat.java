package org.blocksmith.editing.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.assets.internal.FileNames;

/** The kinds of file that a document is read from and written to. */
public enum FileFormat {
    JSON("json"),
    HTML("html", "htm", "xhtml"),
    MARKDOWN("md", "markdown", "mdown"),
    TEXT("txt", "text");

    private final List<String> extensions;

    FileFormat(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** The format that the name's extension stands for, in upper or lower case. */
    public static Optional<FileFormat> of(String fileName) {
        return Stream.of(values())
                .filter(format -> format.extensions.contains(FileNames.extension(fileName)))
                .findFirst();
    }

    /** The format's extensions, with the usual one first. */
    public List<String> extensions() {
        return extensions;
    }

    /** The name of a file in this format for the same document. */
    public String fileName(String other) {
        return FileNames.base(other) + "." + extensions.get(0);
    }
}
