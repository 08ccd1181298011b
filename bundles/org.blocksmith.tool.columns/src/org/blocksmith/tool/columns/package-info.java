/** The columns tool. */
@NonNullByDefault
package org.blocksmith.tool.columns;

import org.eclipse.jdt.annotation.NonNullByDefault;
