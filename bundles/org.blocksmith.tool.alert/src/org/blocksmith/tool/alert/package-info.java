/** The alert tool. */
@NonNullByDefault
package org.blocksmith.tool.alert;

import org.eclipse.jdt.annotation.NonNullByDefault;
