/** Reads Markdown: its syntax, and the blocks that the tools make of it. */
@NonNullByDefault
package org.blocksmith.paste.internal.markdown;

import org.eclipse.jdt.annotation.NonNullByDefault;
