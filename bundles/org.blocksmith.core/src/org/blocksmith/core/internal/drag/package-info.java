/** What happens between pressing and releasing the mouse button. */
@NonNullByDefault
package org.blocksmith.core.internal.drag;

import org.eclipse.jdt.annotation.NonNullByDefault;
