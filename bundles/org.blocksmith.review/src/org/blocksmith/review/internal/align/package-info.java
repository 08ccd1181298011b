/** Finds which members of an old list are which of a new one. Nothing here takes more than n log n steps. */
@NonNullByDefault
package org.blocksmith.review.internal.align;

import org.eclipse.jdt.annotation.NonNullByDefault;
