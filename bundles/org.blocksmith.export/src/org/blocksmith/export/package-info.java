/** The export service: a document as HTML, Markdown or plain text. */
@NonNullByDefault
package org.blocksmith.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
