/** Merges two versions of a document that have a common ancestor, and resolves the conflicts that this leaves. */
@NonNullByDefault
package org.blocksmith.review.internal.merge;

import org.eclipse.jdt.annotation.NonNullByDefault;
