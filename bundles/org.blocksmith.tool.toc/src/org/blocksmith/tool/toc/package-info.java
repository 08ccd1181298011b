/** The table of contents. */
@NonNullByDefault
package org.blocksmith.tool.toc;

import org.eclipse.jdt.annotation.NonNullByDefault;
