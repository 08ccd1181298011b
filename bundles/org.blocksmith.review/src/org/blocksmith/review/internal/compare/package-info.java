/** Finds what has changed between two versions of a document, and takes single changes over from one to the other. */
@NonNullByDefault
package org.blocksmith.review.internal.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
