/** The heading tool. */
@NonNullByDefault
package org.blocksmith.tool.header;

import org.eclipse.jdt.annotation.NonNullByDefault;
