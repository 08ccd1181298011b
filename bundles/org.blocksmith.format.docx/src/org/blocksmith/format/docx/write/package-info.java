/** Writes a Word document from the HTML that the tools export. */
@NonNullByDefault
package org.blocksmith.format.docx.write;

import org.eclipse.jdt.annotation.NonNullByDefault;
