/** The superscript mark. */
@NonNullByDefault
package org.blocksmith.inline.superscript;

import org.eclipse.jdt.annotation.NonNullByDefault;
