/** Reads documents, lists and tables as the members that are aligned. Comparing and merging share this. */
@NonNullByDefault
package org.blocksmith.review.internal.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
