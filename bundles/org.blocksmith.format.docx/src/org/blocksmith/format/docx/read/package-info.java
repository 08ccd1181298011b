/** Reads a Word document as a stream, and makes semantic HTML of it for the tools. */
@NonNullByDefault
package org.blocksmith.format.docx.read;

import org.eclipse.jdt.annotation.NonNullByDefault;
