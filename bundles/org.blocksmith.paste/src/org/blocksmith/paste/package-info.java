/** The paste service: HTML, text, Markdown and files become blocks. */
@NonNullByDefault
package org.blocksmith.paste;

import org.eclipse.jdt.annotation.NonNullByDefault;
