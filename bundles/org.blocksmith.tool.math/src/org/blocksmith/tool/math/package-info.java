/** The block for formulas, and formulas within a line. */
@NonNullByDefault
package org.blocksmith.tool.math;

import org.eclipse.jdt.annotation.NonNullByDefault;
