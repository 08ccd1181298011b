/** The bold mark. */
@NonNullByDefault
package org.blocksmith.inline.bold;

import org.eclipse.jdt.annotation.NonNullByDefault;
