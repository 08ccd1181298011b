/** The underline mark. */
@NonNullByDefault
package org.blocksmith.inline.underline;

import org.eclipse.jdt.annotation.NonNullByDefault;
