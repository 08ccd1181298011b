/** The italic mark. */
@NonNullByDefault
package org.blocksmith.inline.italic;

import org.eclipse.jdt.annotation.NonNullByDefault;
