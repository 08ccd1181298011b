package org.blocksmith.formats;

import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/**
 * What a reader and a writer both get. It is valid only during their call, on that thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.1
 */
public interface FormatContext {
    ToolSet tools();

    /** Shows the progress. Once it is cancelled, end with an {@link OperationCanceledException}. */
    IProgressMonitor monitor();

    /** The user's choice for an option that the format declares. It is empty if the user made none. */
    String option(String name);

    /** Tells the user of something that was left out or changed. Equal losses are told once. */
    void report(Loss loss);
}
