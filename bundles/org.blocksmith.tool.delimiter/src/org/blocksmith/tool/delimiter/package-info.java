/** The delimiter tool. */
@NonNullByDefault
package org.blocksmith.tool.delimiter;

import org.eclipse.jdt.annotation.NonNullByDefault;
