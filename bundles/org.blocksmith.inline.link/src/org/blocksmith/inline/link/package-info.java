/** The link mark. */
@NonNullByDefault
package org.blocksmith.inline.link;

import org.eclipse.jdt.annotation.NonNullByDefault;
