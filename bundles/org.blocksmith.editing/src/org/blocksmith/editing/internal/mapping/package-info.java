/** Works out the mapping of a change: from what a command states, or else by comparing the texts. */
@NonNullByDefault
package org.blocksmith.editing.internal.mapping;

import org.eclipse.jdt.annotation.NonNullByDefault;
