/** Turns what the nodes of a room show into the blocks of an editor, and their changes into steps with a mapping. */
@NonNullByDefault
package org.blocksmith.live.internal.blocks;

import org.eclipse.jdt.annotation.NonNullByDefault;
