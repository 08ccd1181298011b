/** The contracts of block tools, inline tools and tunes, and the configuration of an editor. Free of SWT. */
@NonNullByDefault
package org.blocksmith.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
