/** The syntax of a PDF file, and the report of what did not get into it. */
@NonNullByDefault
package org.blocksmith.format.pdf.internal.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
