package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.blocksmith.model.Document;
import org.blocksmith.model.TextFile;

/**
 * A document as it was read.
 *
 * @param encoding that of the file, which saving keeps
 */
public record Loaded(Document document, TextFile encoding, Stamp stamp) {

    static Loaded read(Path file) throws IOException {
        Stamp stamp = Stamp.of(file);
        TextFile text = TextFile.read(file);
        return new Loaded(Document.fromJson(text.text()), text.withText(""), stamp);
    }
}
