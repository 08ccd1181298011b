package org.blocksmith.workbench.internal;

import java.util.Optional;
import org.blocksmith.formats.internal.markdown.MarkdownFile;
import org.blocksmith.model.Document;
import org.blocksmith.model.TextFile;

/**
 * A document as it was read.
 *
 * @param encoding an empty text in the encoding of the file, which saving keeps
 * @param markdown the source that the document began from, if the file is Markdown
 */
public record LoadedDocument(
        Document document, TextFile encoding, FileVersion version, Optional<MarkdownFile> markdown) {
    /** A document that comes from no file, and will be saved as UTF-8. */
    static LoadedDocument unsaved(Document document) {
        return new LoadedDocument(document, TextFile.of(""), FileVersion.ABSENT, Optional.empty());
    }
}
