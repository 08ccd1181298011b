/** An editor without a window: its state, commands, history and events. */
@NonNullByDefault
package org.blocksmith.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
