/** What the library and the command line share. */
@NonNullByDefault
package org.blocksmith.library.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
