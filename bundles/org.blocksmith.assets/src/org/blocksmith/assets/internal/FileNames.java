package org.blocksmith.assets.internal;

import java.net.URLConnection;
import java.util.Locale;
import java.util.Objects;

/** What a file's name says about it. */
public final class FileNames {

    private FileNames() {}

    /** The extension in lower case and without the dot, or an empty text if the name has none. */
    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The name without its extension. */
    public static String base(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    public static String mimeType(String name) {
        return Objects.requireNonNullElse(
                URLConnection.guessContentTypeFromName("file." + extension(name)), "application/octet-stream");
    }
}
