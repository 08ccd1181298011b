/** The warning tool. */
@NonNullByDefault
package org.blocksmith.tool.warning;

import org.eclipse.jdt.annotation.NonNullByDefault;
