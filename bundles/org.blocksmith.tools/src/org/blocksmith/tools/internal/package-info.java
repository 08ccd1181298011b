/** The registry of installed tools, and the guarded way in which the platform calls them. */
@NonNullByDefault
package org.blocksmith.tools.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
