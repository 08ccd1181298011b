/** Reads, checks, cleans, converts, compares and merges documents without a window. Begin with {@link org.blocksmith.library.Blocksmith}. */
@NonNullByDefault
package org.blocksmith.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
