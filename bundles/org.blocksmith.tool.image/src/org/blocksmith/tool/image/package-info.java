/** The image tool. */
@NonNullByDefault
package org.blocksmith.tool.image;

import org.eclipse.jdt.annotation.NonNullByDefault;
