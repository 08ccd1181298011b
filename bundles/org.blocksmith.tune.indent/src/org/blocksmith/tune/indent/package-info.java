/** The indent tune. */
@NonNullByDefault
package org.blocksmith.tune.indent;

import org.eclipse.jdt.annotation.NonNullByDefault;
