package org.blocksmith.editing.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.assets.internal.FileNames;
import org.blocksmith.export.Export;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.TextFile;
import org.blocksmith.paste.Paste;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.Services;
import org.eclipse.core.runtime.IProgressMonitor;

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

    /** By the extension, in any case. */
    public static Optional<FileFormat> of(String fileName) {
        return Stream.of(values())
                .filter(format -> format.extensions.contains(FileNames.extension(fileName)))
                .findFirst();
    }

    /** The usual one comes first. */
    public List<String> extensions() {
        return extensions;
    }

    /** The name of a file in this format for the same document. */
    public String fileName(String other) {
        return FileNames.base(other) + "." + extensions.get(0);
    }

    public Document read(byte[] bytes, ToolSet tools, IProgressMonitor monitor) throws InputException {
        if (this == JSON) {
            return Document.fromJson(TextFile.decode(bytes, Optional.empty()).text());
        }
        Paste paste = Services.get(Paste.class);
        if (this == HTML) {
            return Document.of(paste.fromHtml(paste.decodeHtml(bytes), tools, monitor));
        }
        String text = TextFile.decode(bytes, Optional.empty()).text();
        return Document.of(
                this == MARKDOWN
                        ? paste.fromMarkdown(text, tools, monitor)
                        : paste.fromText(text.isBlank() ? "" : text, tools, monitor));
    }

    public Export.Result write(Document document, ToolSet tools, IProgressMonitor monitor) {
        return this == JSON
                ? new Export.Result(document.toJson(), List.of())
                : Services.get(Export.class).write(document, Export.Format.valueOf(name()), tools, monitor);
    }
}
