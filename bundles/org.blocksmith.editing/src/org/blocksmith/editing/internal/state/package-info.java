/** An editor's state, and the one way in which it changes: transactions, history, anchors and the order of events. */
@NonNullByDefault
package org.blocksmith.editing.internal.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
