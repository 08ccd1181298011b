/** Turns an editor's change into a change of the room, in which every character, item, row and column that it has kept stays the one that it was. */
@NonNullByDefault
package org.blocksmith.live.internal.writing;

import org.eclipse.jdt.annotation.NonNullByDefault;
