package org.blocksmith.workbench.internal;

import java.util.Optional;
import org.blocksmith.editing.internal.BackgroundWork;
import org.blocksmith.formats.internal.markdown.MarkdownFile;
import org.blocksmith.model.Document;
import org.blocksmith.model.TextFile;

/**
 * The state of a file that an editor's text comes from: what was last read, written or merged.
 *
 * @param encoding an empty text in the encoding that the file is saved in
 * @param markdown the Markdown that the document began from. Each save starts from it, so that undo gives the same bytes back.
 * @param ancestor gives the document that the file held then, which a merge needs. It is not known for all recovered work.
 * @param frame a merged version of the file that has other keys beside its blocks than the editor's document. Saving keeps those keys.
 */
record FileOrigin(
        FileVersion version,
        TextFile encoding,
        Optional<MarkdownFile> markdown,
        Optional<BackgroundWork.Task<Document>> ancestor,
        Optional<Document> frame) {

    private static final String TIME = "time";

    static FileOrigin of(LoadedDocument loaded) {
        BackgroundWork.Task<Document> ancestor = loaded.markdown()
                .map(source -> readingAgain(source.text()))
                .orElseGet(() -> monitor -> loaded.document());
        return new FileOrigin(
                loaded.version(), loaded.encoding(), loaded.markdown(), Optional.of(ancestor), Optional.empty());
    }

    /** Markdown holds less than a document does, and no ids. So its ancestor is what reading the text gives, like the other side. */
    private static BackgroundWork.Task<Document> readingAgain(String markdown) {
        DocumentReader reader = new DocumentReader(true);
        return monitor ->
                reader.read(TextFile.of(markdown), FileVersion.ABSENT, monitor).document();
    }

    FileOrigin writtenAsJson(FileVersion written, Document document) {
        return new FileOrigin(written, encoding, markdown, Optional.of(monitor -> document), frame);
    }

    FileOrigin writtenAsMarkdown(FileVersion written, String text) {
        return new FileOrigin(written, encoding, markdown, Optional.of(readingAgain(text)), frame);
    }

    /** The origin after the file's new state has been merged into the editor's document. */
    static FileOrigin merged(LoadedDocument theirs, Document own) {
        FileOrigin read = of(theirs);
        boolean hasOtherKeys = !theirs.document()
                .properties()
                .without(TIME)
                .equals(own.properties().without(TIME));
        return new FileOrigin(
                read.version,
                read.encoding,
                read.markdown,
                read.ancestor,
                Optional.of(theirs.document()).filter(any -> hasOtherKeys));
    }

    FileOrigin withAncestor(Optional<BackgroundWork.Task<Document>> known) {
        return new FileOrigin(version, encoding, markdown, known, frame);
    }

    /** The editor's document as it goes into the file. */
    Document framed(Document document) {
        return frame.map(other -> other.replace(0, other.size(), document.blocks()))
                .orElse(document);
    }
}
