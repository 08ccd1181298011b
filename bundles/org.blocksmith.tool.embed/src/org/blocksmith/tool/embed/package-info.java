/** The embed tool. */
@NonNullByDefault
package org.blocksmith.tool.embed;

import org.eclipse.jdt.annotation.NonNullByDefault;
