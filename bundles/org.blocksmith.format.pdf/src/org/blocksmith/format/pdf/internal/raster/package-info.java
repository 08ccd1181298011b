/** Draws the pages of a finished PDF file, for printing. */
@NonNullByDefault
package org.blocksmith.format.pdf.internal.raster;

import org.eclipse.jdt.annotation.NonNullByDefault;
