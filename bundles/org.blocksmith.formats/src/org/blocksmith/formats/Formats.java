package org.blocksmith.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.blocksmith.model.Document;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/**
 * Reads and writes documents in the installed formats. An OSGi service, safe for any thread; a cancelled monitor ends a
 * call with {@link OperationCanceledException}.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.1
 */
public interface Formats {
    /** The formats in the order of the menus. */
    List<Format> installed();

    /** The format with this name, in upper or lower case. */
    Optional<Format> named(String name);

    /** The format that the extension of the file's name stands for. */
    Optional<Format> forFile(String fileName);

    /** Reads a document. The pictures that the input holds go into the transfer's first folder. */
    Document read(Format format, InputStream in, Transfer transfer, IProgressMonitor monitor) throws IOException;

    /** Writes a document, whose relative addresses are looked up in the transfer's folders. */
    void write(Format format, Document document, OutputStream out, Transfer transfer, IProgressMonitor monitor)
            throws IOException;
}
