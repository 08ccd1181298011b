/** The tool for small pictures within a line of text. */
@NonNullByDefault
package org.blocksmith.inline.picture;

import org.eclipse.jdt.annotation.NonNullByDefault;
