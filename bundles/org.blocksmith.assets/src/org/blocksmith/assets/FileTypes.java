package org.blocksmith.assets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.blocksmith.assets.internal.FileNames;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;

/**
 * The kinds of file that a tool takes, from the key {@code types} of its config. That is written like the {@code accept}
 * attribute of HTML: {@code "image/png, image/*, .pdf"}.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.1
 */
public final class FileTypes {
    private final List<String> types;

    private FileTypes(List<String> types) {
        this.types = types;
    }

    /** Without the key, any file is taken. */
    public static FileTypes of(JsonObject config) {
        List<String> types = Stream.of(
                        config.text("types").toLowerCase(Locale.ROOT).split("[,\\s]+"))
                .filter(type -> !type.isEmpty())
                .toList();
        return new FileTypes(types.contains("*") || types.contains("*/*") ? List.of() : types);
    }

    /** Whether a file of this name is taken. Its extension tells its kind. */
    public boolean accepts(String fileName) {
        String mime = FileNames.mimeType(fileName);
        return types.isEmpty()
                || types.stream()
                        .anyMatch(type -> type.startsWith(".")
                                ? fileName.toLowerCase(Locale.ROOT).endsWith(type)
                                : type.equals(mime) || type.equals(mime.replaceFirst("/.*", "/*")));
    }

    /** @throws IOException if the file is not taken, with a message that says which kinds are */
    public void check(Path file) throws IOException {
        if (!accepts(String.valueOf(file.getFileName()))) {
            throw new IOException(Labels.of(FileTypes.class).get("upload.type", String.join(", ", types)));
        }
    }

    /** Narrows the patterns of a file dialog, such as {@code *.png}, to these kinds. An empty list stands for all files. */
    public List<String> narrow(List<String> patterns) {
        if (types.isEmpty()) {
            return patterns;
        }
        Stream<String> named =
                types.stream().filter(type -> type.startsWith(".")).map(type -> "*" + type);
        Stream<String> known = FileNames.commonExtensions().stream().map(extension -> "*." + extension);
        return (patterns.isEmpty() ? Stream.concat(named, known) : patterns.stream())
                .filter(this::accepts)
                .distinct()
                .toList();
    }
}
