/** The widths of the columns of a table, and its menus. */
@NonNullByDefault
package org.blocksmith.core.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
