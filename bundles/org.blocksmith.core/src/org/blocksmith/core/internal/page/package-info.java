/** The canvas of an editor. It creates the other parts of this bundle and connects them; none of them knows it. */
@NonNullByDefault
package org.blocksmith.core.internal.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
