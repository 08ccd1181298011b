/** The quote tool. */
@NonNullByDefault
package org.blocksmith.tool.quote;

import org.eclipse.jdt.annotation.NonNullByDefault;
