/**
 * Binds an editor to a room. The editor's thread has the {@code NodeTree} and never waits for Yjs, except to undo; the room's thread has Yjs.
 * An {@code Exchange} passes the changes between the two.
 */
@NonNullByDefault
package org.blocksmith.live.internal.binding;

import org.eclipse.jdt.annotation.NonNullByDefault;
