package org.blocksmith.export;

import java.util.List;
import org.blocksmith.model.Document;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Writes documents in other formats, from the HTML that each tool contributes. The result is sanitized, and users' text
 * stays text. An OSGi service, safe for any thread; a cancelled monitor ends a call with {@link
 * OperationCanceledException}.
 *
 * @since 1.0
 */
public interface Export {

    /** What can be written. */
    enum Format {
        /** A whole page with its styles. */
        HTML,
        /** The blocks alone. */
        HTML_FRAGMENT,
        MARKDOWN,
        TEXT
    }

    /**
     * An export.
     *
     * @param skipped the indexes of the blocks that are not in it, because their tool is missing or has no export. For such a block in the
     *     data of a container, it is the index of the container, of which all else is exported.
     */
    record Result(String text, List<Integer> skipped) {}

    /** Writes the document, with the tools of the given set. */
    Result write(Document document, Format format, ToolSet tools, IProgressMonitor monitor);
}
