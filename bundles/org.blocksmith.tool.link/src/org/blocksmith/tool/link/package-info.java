/** The link card tool. */
@NonNullByDefault
package org.blocksmith.tool.link;

import org.eclipse.jdt.annotation.NonNullByDefault;
