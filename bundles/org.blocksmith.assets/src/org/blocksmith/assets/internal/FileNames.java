package org.blocksmith.assets.internal;

import java.net.URLConnection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What a file's name says about it. */
public final class FileNames {
    /** Java's own table lacks these types, on some systems or on all. */
    private static final Map<String, String> NEWER_TYPES = Map.ofEntries(
            Map.entry("bmp", "image/bmp"),
            Map.entry("csv", "text/csv"),
            Map.entry("doc", "application/msword"),
            Map.entry("docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
            Map.entry("json", "application/json"),
            Map.entry("md", "text/markdown"),
            Map.entry("mp3", "audio/mpeg"),
            Map.entry("mp4", "video/mp4"),
            Map.entry("odp", "application/vnd.oasis.opendocument.presentation"),
            Map.entry("ods", "application/vnd.oasis.opendocument.spreadsheet"),
            Map.entry("odt", "application/vnd.oasis.opendocument.text"),
            Map.entry("ppt", "application/vnd.ms-powerpoint"),
            Map.entry("pptx", "application/vnd.openxmlformats-officedocument.presentationml.presentation"),
            Map.entry("svg", "image/svg+xml"),
            Map.entry("webm", "video/webm"),
            Map.entry("webp", "image/webp"),
            Map.entry("xls", "application/vnd.ms-excel"),
            Map.entry("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"));

    private static final String OLDER_EXTENSIONS = "avi gif htm html jpeg jpg mov pdf png rtf tif tiff txt wav xml zip";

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
        return NEWER_TYPES.getOrDefault(
                extension(name),
                Objects.requireNonNullElse(
                        URLConnection.guessContentTypeFromName("file." + extension(name)), "application/octet-stream"));
    }

    /** The extensions of the files that people commonly add to a document. */
    public static List<String> commonExtensions() {
        return Stream.concat(Stream.of(OLDER_EXTENSIONS.split(" ")), NEWER_TYPES.keySet().stream())
                .sorted()
                .toList();
    }
}
