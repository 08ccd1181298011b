/** The inline code mark. */
@NonNullByDefault
package org.blocksmith.inline.code;

import org.eclipse.jdt.annotation.NonNullByDefault;
