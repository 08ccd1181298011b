package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.assets.internal.FileNames;
import org.blocksmith.formats.internal.markdown.MarkdownFile;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.internal.JsonFile;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.PlatformUI;

/** Reads the two kinds of file that are edited in place: JSON and Markdown. Make it on the UI thread, and use it on any. */
public final class DocumentReader {
    private static final Set<String> MARKDOWN_EXTENSIONS = Set.of("md", "markdown", "mdown");

    /** What reading Markdown takes. JSON does without. */
    private record MarkdownNeeds(EditorConfig config, Sanitizer sanitizer) {}

    private final Optional<MarkdownNeeds> markdown;

    public DocumentReader(boolean isMarkdown) {
        markdown = isMarkdown
                ? Optional.of(new MarkdownNeeds(
                        Settings.config(problem -> {}),
                        PlatformUI.getWorkbench().getService(Sanitizer.class)))
                : Optional.empty();
    }

    public static DocumentReader forFile(Path file) {
        return new DocumentReader(isMarkdown(file));
    }

    static boolean isMarkdown(Path file) {
        return isMarkdown(String.valueOf(file.getFileName()));
    }

    /** The name of a revision has its date or its id after that of the file. */
    static boolean isMarkdown(String name) {
        return MARKDOWN_EXTENSIONS.contains(FileNames.extension(name).replaceFirst("\\s.*", ""));
    }

    public LoadedDocument read(Path file, IProgressMonitor monitor) throws IOException {
        FileVersion version = FileVersion.of(file);
        try {
            return read(TextFile.bytes(file), version, monitor);
        } catch (OutOfMemoryError e) {
            throw tooLittleMemory();
        }
    }

    static InputException tooLittleMemory() {
        return new InputException(
                Labels.of(DocumentReader.class)
                        .get("memory", Runtime.getRuntime().maxMemory() >> 20),
                0);
    }

    /** The document may keep the bytes, so the caller must not change them. */
    LoadedDocument read(byte[] bytes, FileVersion version, IProgressMonitor monitor) throws InputException {
        if (markdown.isPresent()) {
            return read(TextFile.decode(bytes, Optional.empty()), version, monitor);
        }
        JsonFile file = JsonFile.read(bytes);
        return new LoadedDocument(file.document(), file.encoding(), version, Optional.empty());
    }

    LoadedDocument read(TextFile text, FileVersion version, IProgressMonitor monitor) throws InputException {
        if (markdown.isEmpty()) {
            return new LoadedDocument(Document.fromJson(text.text()), text.withText(""), version, Optional.empty());
        }
        try (ToolSet tools = ToolSet.open(markdown.get().config())) {
            MarkdownFile file = MarkdownFile.read(
                    text.text(), tools.configured(), markdown.get().sanitizer(), monitor);
            return new LoadedDocument(file.document(), text.withText(""), version, Optional.of(file));
        }
    }

    /** A file that does not exist yet. */
    LoadedDocument empty() throws InputException {
        return markdown.isEmpty()
                ? LoadedDocument.unsaved(Document.of(List.of()))
                : read(TextFile.of(""), FileVersion.ABSENT, new NullProgressMonitor());
    }
}
