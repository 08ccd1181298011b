/** The attachment tool. */
@NonNullByDefault
package org.blocksmith.tool.attaches;

import org.eclipse.jdt.annotation.NonNullByDefault;
