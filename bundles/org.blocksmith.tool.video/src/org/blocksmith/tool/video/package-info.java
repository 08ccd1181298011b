/** The video tool. */
@NonNullByDefault
package org.blocksmith.tool.video;

import org.eclipse.jdt.annotation.NonNullByDefault;
