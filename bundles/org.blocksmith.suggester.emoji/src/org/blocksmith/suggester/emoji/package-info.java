/** Suggests emoji after a colon. */
@NonNullByDefault
package org.blocksmith.suggester.emoji;

import org.eclipse.jdt.annotation.NonNullByDefault;
