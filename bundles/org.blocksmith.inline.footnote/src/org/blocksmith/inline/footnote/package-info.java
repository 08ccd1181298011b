/** The tool for footnotes. */
@NonNullByDefault
package org.blocksmith.inline.footnote;

import org.eclipse.jdt.annotation.NonNullByDefault;
