/** The editor part, and how it opens, saves and recovers files. */
@NonNullByDefault
package org.blocksmith.workbench.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
