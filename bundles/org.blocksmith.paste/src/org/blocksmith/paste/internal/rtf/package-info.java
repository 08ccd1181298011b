/** Reads the rich text format, which is all that some programs put on the clipboard. */
@NonNullByDefault
package org.blocksmith.paste.internal.rtf;

import org.eclipse.jdt.annotation.NonNullByDefault;
