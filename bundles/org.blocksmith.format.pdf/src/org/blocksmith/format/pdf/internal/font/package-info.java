/** Finds the installed fonts, turns text into their glyphs, and embeds the glyphs that were used. */
@NonNullByDefault
package org.blocksmith.format.pdf.internal.font;

import org.eclipse.jdt.annotation.NonNullByDefault;
