/** The paste service, and the division of HTML into blocks. */
@NonNullByDefault
package org.blocksmith.paste.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
