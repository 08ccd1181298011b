/** Works out the style of each element from the style sheets. All lengths are in CSS pixels. */
@NonNullByDefault
package org.blocksmith.format.pdf.internal.css;

import org.eclipse.jdt.annotation.NonNullByDefault;
