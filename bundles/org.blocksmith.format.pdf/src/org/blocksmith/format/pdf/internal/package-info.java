/** The writer of the PDF format. Its packages each use only those before them here: file, font, picture, css, layout, page. */
@NonNullByDefault
package org.blocksmith.format.pdf.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
