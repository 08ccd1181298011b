/** What screen readers learn about the page, its blocks and its buttons. */
@NonNullByDefault
package org.blocksmith.core.internal.access;

import org.eclipse.jdt.annotation.NonNullByDefault;
