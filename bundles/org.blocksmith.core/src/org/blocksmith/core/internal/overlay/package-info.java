/** Toolbars, menus and messages. They are children of the page, since Wayland cannot position a shell. */
@NonNullByDefault
package org.blocksmith.core.internal.overlay;

import org.eclipse.jdt.annotation.NonNullByDefault;
