package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.internal.markdown.MarkdownFile;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.internal.JsonFile;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.api.Saved;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Writes an editor's document, as it is at one moment, to a file. Make it on the UI thread, and run it on any. */
final class FileSave {
    private static final Labels LABELS = Labels.of(FileSave.class);

    private final Path file;
    private final FileOrigin origin;
    private final ConfiguredTools tools;
    private final DocumentFolder folder;
    private final Sanitizer sanitizer;
    private final Supplier<Saved> content;
    private final Optional<MarkdownFile> markdown;

    /**
     * @param origin gives the editor's origin from now on, and is for the UI thread
     * @param problems what the user must be told although the file was written
     */
    record Written(Supplier<FileOrigin> origin, List<String> problems) {}

    FileSave(DocumentEditor part, Path file, FileOrigin origin) throws InputException {
        this.file = file;
        this.origin = origin;
        Engine engine = part.engine();
        tools = engine.tools();
        folder = DocumentFolder.of(part.session().folder().folders());
        sanitizer = part.getSite().getService(Sanitizer.class);
        markdown = !DocumentReader.isMarkdown(file)
                ? Optional.empty()
                : origin.markdown().isPresent()
                        ? origin.markdown()
                        : new DocumentReader(true).empty().markdown();
        Supplier<Document> stored = engine.storedLater();
        content = markdown.isEmpty() && Settings.node().getBoolean(Settings.CLEAN, false)
                ? part.session().saveLater()
                : () -> new Saved(stored.get(), List.of());
    }

    Written run() throws IOException {
        Saved saved = content.get();
        List<String> staying = folder.copyTo(file.getParent(), saved.document().blocks(), tools);
        FileHost.CURRENT.refresh(file.getParent());
        long lost = saved.leftOut().stream()
                .filter(block -> !tools.content(block).isEmpty())
                .count();
        List<String> problems = new ArrayList<>();
        if (lost > 0 || !staying.isEmpty()) {
            problems.add(lost > 0 ? LABELS.get("save.leftOut", lost) : String.join("\n", staying));
        }
        Document document = origin.framed(saved.document());
        if (markdown.isPresent()) {
            return writeMarkdown(document, problems);
        }
        FileHost.CURRENT.write(file, new JsonFile(document, origin.encoding())::writeTo);
        FileOrigin written = origin.writtenAsJson(FileVersion.of(file), document);
        return new Written(() -> written, problems);
    }

    private Written writeMarkdown(Document document, List<String> problems) throws IOException {
        List<Loss> losses = new ArrayList<>();
        String text = markdown.orElseThrow().write(document, tools, sanitizer, losses::add);
        byte[] bytes = origin.encoding().withText(text).toBytes();
        FileHost.CURRENT.write(file, out -> out.write(bytes));
        FileVersion version = FileVersion.of(file);
        if (!losses.isEmpty()) {
            problems.add(LossNotice.of(
                    LABELS.get("save.losses", file.getFileName()),
                    losses.stream().distinct().toList()));
        }
        return new Written(() -> origin.writtenAsMarkdown(version, text), problems);
    }
}
