/** The personality tool. */
@NonNullByDefault
package org.blocksmith.tool.personality;

import org.eclipse.jdt.annotation.NonNullByDefault;
