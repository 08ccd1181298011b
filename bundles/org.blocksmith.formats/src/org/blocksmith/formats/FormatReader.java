package org.blocksmith.formats;

import java.io.IOException;
import java.io.InputStream;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;

/**
 * Makes a document of a file in some format. It is the {@code reader} of an extension of
 * {@code org.blocksmith.formats.format}.
 *
 * <p>Each import gets a new instance, and calls it on a background thread.
 *
 * @since 1.1
 */
public interface FormatReader {
    /**
     * Reads the stream, which the caller closes. Report to the context all that the document does not keep.
     *
     * @throws InputException with the cause in words for users, if the input is broken or too large
     */
    Document read(InputStream in, ReadContext context) throws IOException;
}
