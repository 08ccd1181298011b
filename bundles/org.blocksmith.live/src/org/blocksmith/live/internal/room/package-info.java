/** A shared document with its connection, its files and its state on disk. Nothing here knows of blocks. */
@NonNullByDefault
package org.blocksmith.live.internal.room;

import org.eclipse.jdt.annotation.NonNullByDefault;
