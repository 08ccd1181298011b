/** Asks the decorators about the text on screen, and keeps their answers on that text while it is edited. */
@NonNullByDefault
package org.blocksmith.core.internal.decoration;

import org.eclipse.jdt.annotation.NonNullByDefault;
