/** The code tool. */
@NonNullByDefault
package org.blocksmith.tool.code;

import org.eclipse.jdt.annotation.NonNullByDefault;
