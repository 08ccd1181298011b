/** The alignment tune. */
@NonNullByDefault
package org.blocksmith.tune.alignment;

import org.eclipse.jdt.annotation.NonNullByDefault;
