/** What makes a pass over all blocks quick, and what spares the next one. */
@NonNullByDefault
package org.blocksmith.editing.internal.scan;

import org.eclipse.jdt.annotation.NonNullByDefault;
