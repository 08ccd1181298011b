/** The text variant tune. */
@NonNullByDefault
package org.blocksmith.tune.textvariant;

import org.eclipse.jdt.annotation.NonNullByDefault;
