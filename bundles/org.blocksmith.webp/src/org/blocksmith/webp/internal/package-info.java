/** Decodes WebP pictures, which neither Java nor SWT can on every system. */
@NonNullByDefault
package org.blocksmith.webp.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
