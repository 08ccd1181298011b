/** The tools for the colour of text and for the colour behind it. */
@NonNullByDefault
package org.blocksmith.inline.color;

import org.eclipse.jdt.annotation.NonNullByDefault;
