package org.blocksmith.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.blocksmith.model.Block;
import org.blocksmith.model.InputException;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * What a {@link FormatReader} can use. It is valid only during the reader's call, on that thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.1
 */
public interface ReadContext extends FormatContext {
    /** The blocks that the tools make of HTML, as they do when it is pasted. What they cannot keep is reported. */
    List<Block> fromHtml(String html, IProgressMonitor monitor) throws InputException;

    /**
     * The same with comments. Each thread that the HTML names by {@link ReviewThread#ATTRIBUTE} is stored in the blocks, and an
     * empty block is made if there is no other. A later call that names the very same thread object continues it.
     */
    List<Block> fromHtml(String html, List<ReviewThread> threads, IProgressMonitor monitor) throws InputException;

    /** The blocks for the bytes of an HTML file, which are decoded as the file declares. */
    List<Block> fromHtml(byte[] file, IProgressMonitor monitor) throws InputException;

    /** The blocks for Markdown. What they cannot keep is reported. */
    List<Block> fromMarkdown(String markdown, IProgressMonitor monitor) throws InputException;

    /** A default block for each line that is not blank. */
    List<Block> fromText(String text, IProgressMonitor monitor);

    /**
     * Keeps a file, such as a picture, with the new document, and returns its address. That is relative to the
     * document, or a {@code data:} address if the document goes to no folder.
     *
     * @param name a name for the file, with the extension that tells its kind
     */
    String addFile(String name, InputStream content) throws IOException;
}
