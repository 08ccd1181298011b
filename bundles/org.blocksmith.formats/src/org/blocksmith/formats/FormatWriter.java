package org.blocksmith.formats;

import java.io.IOException;
import java.io.OutputStream;
import org.blocksmith.model.Document;

/**
 * Writes a document in some format. It is the {@code writer} of an extension of {@code org.blocksmith.formats.format}.
 *
 * <p>Each export gets a new instance, and calls it on a background thread.
 *
 * @since 1.1
 */
public interface FormatWriter {
    /**
     * Writes to the stream, which the caller closes. Report to the context all that the file does not keep. After an
     * exception, no file is created or replaced.
     */
    void write(Document document, OutputStream out, WriteContext context) throws IOException;
}
