/** Runs Yjs in Rhino, and reads and checks the binary formats of Yjs. */
@NonNullByDefault
package org.blocksmith.live.internal.yjs;

import org.eclipse.jdt.annotation.NonNullByDefault;
