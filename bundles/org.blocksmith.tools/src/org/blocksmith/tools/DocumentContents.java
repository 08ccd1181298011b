package org.blocksmith.tools;

import java.util.List;
import org.blocksmith.model.Document;

/**
 * The whole document, for a block that shows something about it, as a table of contents does. A view gets it from its surface, and an
 * export from its {@link ExportContext}.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.1
 */
public interface DocumentContents {
    Document document();

    /** The headings in reading order, with those inside containers. */
    List<Heading> headings();
}
