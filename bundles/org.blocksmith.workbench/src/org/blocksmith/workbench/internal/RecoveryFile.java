package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.blocksmith.assets.internal.FileNames;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/**
 * Unsaved work on disk.
 *
 * @param work the document, with the encoding and the version of the file that it began from
 * @param folders where the document's relative addresses were resolved, the present one first
 */
public record RecoveryFile(String id, String title, Optional<Path> file, List<Path> folders, LoadedDocument work) {
    /** The ids of the open editors. */
    static final Set<String> IN_USE = ConcurrentHashMap.newKeySet();

    private static final int FORMAT = 1;

    /** Adds the Markdown that the work began from. Release 1.0 must not take such a file, as it would save JSON over Markdown. */
    private static final int MARKDOWN_FORMAT = 2;

    private static final String SUFFIX = ".recovery";

    public static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(RecoveryFile.class))
                .toPath()
                .resolve("recovery");
    }

    static Path path(String id) {
        return folder().resolve(id + SUFFIX);
    }

    /** The files that no open editor owns. */
    static List<Path> leftBehind() {
        return Stream.of(Objects.requireNonNullElse(folder().toFile().list(), new String[0]))
                .filter(name -> name.endsWith(SUFFIX) && !IN_USE.contains(FileNames.base(name)))
                .sorted()
                .map(folder()::resolve)
                .toList();
    }

    /** One line of JSON that describes the work, then the document as JSON. */
    public void write() throws IOException {
        JsonObject header = JsonObject.EMPTY
                .with(
                        "format",
                        work.markdown().isPresent()
                                        || file.filter(DocumentReader::isMarkdown)
                                                .isPresent()
                                ? MARKDOWN_FORMAT
                                : FORMAT)
                .with("title", title)
                .with("file", file.map(Path::toString).orElse(""))
                .with("modified", work.version().modified())
                .with("size", work.version().size())
                .with("charset", work.encoding().charset().name())
                .with("byteOrderMark", work.encoding().marked())
                .with(
                        "folders",
                        JsonArray.of(folders.stream()
                                .map(path -> new JsonString(path.toString()))
                                .toList()));
        header = work.markdown().isPresent()
                ? header.with("markdown", work.markdown().get().text())
                : header;
        Files.createDirectories(folder());
        TextFile.of(header.toJson() + "\n" + work.document().toJson()).write(path(id));
    }

    public static RecoveryFile read(Path path) throws IOException {
        String text = Files.readString(path);
        int lineEnd = Math.max(0, text.indexOf('\n'));
        JsonObject header = Json.parse(text.substring(0, lineEnd)).asObject();
        if (header.number("format", 0) != FORMAT && header.number("format", 0) != MARKDOWN_FORMAT) {
            throw new InputException(Labels.of(RecoveryFile.class).get("recovery.format", header.text("format")), 1);
        }
        Optional<Path> file =
                Optional.of(header.text("file")).filter(name -> !name.isEmpty()).map(Path::of);
        return new RecoveryFile(
                FileNames.base(path.getFileName().toString()),
                header.text("title"),
                file,
                header.array("folders").items().stream()
                        .map(folder -> Path.of(folder.asText()))
                        .toList(),
                new LoadedDocument(
                        Document.fromJson(text.substring(lineEnd + 1)),
                        encoding(header, file),
                        new FileVersion(header.number("modified", 0), header.number("size", -1)),
                        header.number("format", 0) == FORMAT
                                ? Optional.empty()
                                : new DocumentReader(true)
                                        .read(
                                                TextFile.of(header.text("markdown")),
                                                FileVersion.ABSENT,
                                                new NullProgressMonitor())
                                        .markdown()));
    }

    /**
     * Release 1.0 did not note the encoding, so for its files the document on disk is asked. Without that, it is UTF-8.
     */
    private static TextFile encoding(JsonObject header, Optional<Path> file) {
        try {
            return header.has("charset")
                    ? new TextFile("", Charset.forName(header.text("charset")), header.flag("byteOrderMark"))
                    : file.isPresent() ? TextFile.read(file.get()).withText("") : TextFile.of("");
        } catch (IOException | IllegalArgumentException unknown) {
            return TextFile.of("");
        }
    }

    /** Removes the file, and the files that were added to the document while it had no folder. */
    public static void delete(String id) {
        path(id).toFile().delete();
        if (Files.isDirectory(folder().resolve(id))) {
            try (Stream<Path> files = Files.walk(folder().resolve(id))) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            } catch (IOException e) {
                ILog.of(RecoveryFile.class).warn("Cannot remove the draft folder " + id, e);
            }
        }
    }
}
