/**
 * The layout of a document in a room, as docs/live-layout.md describes it: a copy in Java of what Yjs holds, the JSON that it stands for,
 * and the changes that can be written to it. This package knows no tool and no editor.
 */
@NonNullByDefault
package org.blocksmith.live.internal.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
