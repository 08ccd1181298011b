/** The table tool. */
@NonNullByDefault
package org.blocksmith.tool.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
