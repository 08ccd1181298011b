/** Loads pictures off the UI thread, within bounds of size and memory. */
@NonNullByDefault
package org.blocksmith.core.internal.picture;

import org.eclipse.jdt.annotation.NonNullByDefault;
