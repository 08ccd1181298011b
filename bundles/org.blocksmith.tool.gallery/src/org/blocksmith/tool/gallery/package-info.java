/** The gallery tool. */
@NonNullByDefault
package org.blocksmith.tool.gallery;

import org.eclipse.jdt.annotation.NonNullByDefault;
