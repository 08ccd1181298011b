package org.blocksmith.formats;

import java.util.Optional;
import org.blocksmith.export.Export;
import org.blocksmith.export.HtmlPage;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * What a {@link FormatWriter} can use. It is valid only during the writer's call, on that thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.1
 */
public interface WriteContext extends FormatContext {
    /**
     * The document as its tools write it in HTML, sanitized. A format that starts from this has every in-house block
     * too. Blocks without an export, and markup that was taken out, are reported.
     */
    HtmlPage html(IProgressMonitor monitor);

    /**
     * The same with the document's comments, for a format that carries them. {@link #html} and {@link #text} have nothing of them. A
     * comment on a block that has no export is about an empty paragraph in its place.
     */
    CommentedPage htmlWithComments(IProgressMonitor monitor);

    /** The document as {@link Export} writes it. What the text does not keep is reported. */
    String text(Export.Format format, IProgressMonitor monitor);

    /**
     * The bytes of a picture or another file that the document names: one within its folder, or the content of a
     * {@code data:} address. It makes no request. For any other address the result is empty, and the loss is reported.
     *
     * @param block the index of the block that names the file, or -1
     */
    Optional<byte[]> file(int block, String address);
}
