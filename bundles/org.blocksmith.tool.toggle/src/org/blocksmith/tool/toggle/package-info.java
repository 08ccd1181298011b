/** The toggle tool. */
@NonNullByDefault
package org.blocksmith.tool.toggle;

import org.eclipse.jdt.annotation.NonNullByDefault;
