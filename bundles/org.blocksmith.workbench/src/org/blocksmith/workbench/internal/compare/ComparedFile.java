package org.blocksmith.workbench.internal.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.blocksmith.formats.Format;
import org.blocksmith.formats.Formats;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.Transfer;
import org.blocksmith.model.Document;
import org.blocksmith.model.TextFile;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.workbench.internal.DocumentOpener;
import org.blocksmith.workbench.internal.DocumentReader;
import org.blocksmith.workbench.internal.FileVersion;
import org.blocksmith.workbench.internal.RecoveryFile;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * The other file of File > Compare With, in any format that can be read. A format such as DOCX holds its pictures in itself, and they are
 * unpacked into a temporary folder, which closing removes.
 */
final class ComparedFile {
    private final Path path;
    private final DocumentReader reader;
    private final Formats formats;
    private final Optional<Format> foreign;
    private final EditorConfig config = Settings.config(problem -> {});
    private final String id = UUID.randomUUID().toString();

    /** What was read, with what the format could not carry over. */
    record Content(Document document, FileVersion version, List<Loss> losses) {}

    /** Make it on the UI thread. */
    ComparedFile(Path path, Formats formats) {
        this.path = path.toAbsolutePath().normalize();
        this.formats = formats;
        reader = DocumentReader.forFile(path);
        foreign = DocumentOpener.isEditedInPlace(path) ? Optional.empty() : formats.forFile(name());
    }

    Path path() {
        return path;
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    /** Where the document's files are found. The folder that is asked first comes last. */
    List<Path> folders() {
        Path own = Objects.requireNonNullElse(path.getParent(), path);
        return foreign.isPresent() ? List.of(own, unpacked()) : List.of(own);
    }

    private Path unpacked() {
        return RecoveryFile.folder().resolve(id);
    }

    /** Reads the file as it is now, on any thread. */
    Content read(IProgressMonitor monitor) throws IOException {
        FileVersion version = FileVersion.of(path);
        if (foreign.isEmpty()) {
            return new Content(reader.read(path, monitor).document(), version, List.of());
        }
        List<Loss> losses = new ArrayList<>();
        try (ToolSet tools = ToolSet.open(config);
                InputStream in = TextFile.open(path)) {
            Transfer transfer = new Transfer(tools, List.of(unpacked()), Map.of(), losses::add);
            return new Content(formats.read(foreign.get(), in, transfer, monitor), version, losses);
        }
    }

    void close() {
        RecoveryFile.delete(id);
    }
}
