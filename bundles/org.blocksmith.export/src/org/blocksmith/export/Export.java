package org.blocksmith.export;

import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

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

    /**
     * Markup of one block that is not in an export, because it could run script, make a request or cover the page, or is not known.
     *
     * @param index the index of the block, or of the outermost container whose data holds it
     * @param what the element, attribute or CSS property, such as {@code <a onclick>}
     * @since 1.1
     */
    record Omission(int index, Block block, String what) {}

    /** Writes the document, with the tools of the given set. */
    Result write(Document document, Format format, ToolSet tools, IProgressMonitor monitor);

    /**
     * The same, and tells the consumer of the markup that is taken out, in the order of the blocks.
     *
     * @since 1.1
     */
    default Result write(
            Document document, Format format, ToolSet tools, IProgressMonitor monitor, Consumer<Omission> omissions) {
        return write(document, format, tools, monitor);
    }
}
