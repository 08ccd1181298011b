/** The sanitizer service. */
@NonNullByDefault
package org.blocksmith.sanitize;

import org.eclipse.jdt.annotation.NonNullByDefault;
