/** Shows the conflicts that a merge has left in a document, and lets the user resolve them. */
@NonNullByDefault
package org.blocksmith.conflicts.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
