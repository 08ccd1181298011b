/** The button tool. */
@NonNullByDefault
package org.blocksmith.tool.button;

import org.eclipse.jdt.annotation.NonNullByDefault;
