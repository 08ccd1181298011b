/** Cuts the galley into pages, and writes them with their links and bookmarks. */
@NonNullByDefault
package org.blocksmith.format.pdf.internal.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
