/** The raw HTML tool. */
@NonNullByDefault
package org.blocksmith.tool.raw;

import org.eclipse.jdt.annotation.NonNullByDefault;
