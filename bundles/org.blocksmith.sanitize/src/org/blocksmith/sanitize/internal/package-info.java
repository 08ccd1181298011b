/** The sanitizer on jsoup, and its use on whole blocks. */
@NonNullByDefault
package org.blocksmith.sanitize.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
