/** The marker mark. */
@NonNullByDefault
package org.blocksmith.inline.marker;

import org.eclipse.jdt.annotation.NonNullByDefault;
