/** The strikethrough mark. */
@NonNullByDefault
package org.blocksmith.inline.strikethrough;

import org.eclipse.jdt.annotation.NonNullByDefault;
