/** The anchor tune. */
@NonNullByDefault
package org.blocksmith.tune.anchor;

import org.eclipse.jdt.annotation.NonNullByDefault;
