/** The tune that puts any block into a quotation. */
@NonNullByDefault
package org.blocksmith.tune.quotedepth;

import org.eclipse.jdt.annotation.NonNullByDefault;
