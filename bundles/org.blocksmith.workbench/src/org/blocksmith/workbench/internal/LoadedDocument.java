package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.blocksmith.model.Document;
import org.blocksmith.model.TextFile;

/**
 * A document as it was read.
 *
 * @param encoding an empty text in the encoding of the file, which saving keeps
 */
public record LoadedDocument(Document document, TextFile encoding, FileVersion version) {

    /** A document that comes from no file, and will be saved as UTF-8. */
    static LoadedDocument unsaved(Document document) {
        return new LoadedDocument(document, TextFile.of(""), FileVersion.ABSENT);
    }

    static LoadedDocument read(Path file) throws IOException {
        FileVersion version = FileVersion.of(file);
        return of(TextFile.read(file), version);
    }

    /** A document whose bytes come from no file. */
    static LoadedDocument decode(byte[] bytes) throws IOException {
        return of(TextFile.decode(bytes, Optional.empty()), FileVersion.ABSENT);
    }

    private static LoadedDocument of(TextFile text, FileVersion version) throws IOException {
        return new LoadedDocument(Document.fromJson(text.text()), text.withText(""), version);
    }
}
