package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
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
import org.blocksmith.model.internal.AtomicFile;
import org.blocksmith.model.internal.SourceEdits;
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
    /** Holds only the edits of a long document, and names the {@link RecoveryBase} that they apply to. */
    private static final int EDITS_FORMAT = 3;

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

    /** One line of JSON that describes the work, then the document as JSON, or the edits that lead to it from its base. */
    void write(RecoveryBase bases) throws IOException {
        boolean isMarkdown = work.markdown().isPresent()
                || file.filter(DocumentReader::isMarkdown).isPresent();
        Optional<String> base =
                isMarkdown ? Optional.empty() : bases.holding(work.document().sourceBytes());
        JsonObject header =
                header().with("format", isMarkdown ? MARKDOWN_FORMAT : base.isPresent() ? EDITS_FORMAT : FORMAT);
        String line = base.map(name -> header.with("base", name)).orElse(header).toJson() + "\n";
        Files.createDirectories(folder());
        AtomicFile.write(path(id), out -> {
            out.write(line.getBytes(StandardCharsets.UTF_8));
            if (base.isPresent()) {
                SourceEdits.write(work.document(), out);
            } else {
                work.document().writeJson(out);
            }
        });
        bases.keepOnly(base);
    }

    private JsonObject header() {
        JsonObject header = JsonObject.EMPTY
                .with("format", FORMAT)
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
        return work.markdown()
                .map(source -> header.with("markdown", source.text()))
                .orElse(header);
    }

    public static RecoveryFile read(Path path) throws IOException {
        try {
            return read(path, Files.readString(path));
        } catch (OutOfMemoryError e) {
            throw DocumentReader.tooLittleMemory();
        }
    }

    private static RecoveryFile read(Path path, String text) throws IOException {
        int lineEnd = Math.max(0, text.indexOf('\n'));
        JsonObject header = Json.parse(text.substring(0, lineEnd)).asObject();
        long format = header.number("format", 0);
        if (format < FORMAT || format > EDITS_FORMAT) {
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
                        format == EDITS_FORMAT
                                ? SourceEdits.read(
                                        Json.parse(text.substring(lineEnd + 1)).asArray(),
                                        path.resolveSibling(header.text("base")))
                                : Document.fromJson(text.substring(lineEnd + 1)),
                        encoding(header, file),
                        new FileVersion(header.number("modified", 0), header.number("size", -1)),
                        format != MARKDOWN_FORMAT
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
        new RecoveryBase(id).keepOnly(Optional.empty());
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
